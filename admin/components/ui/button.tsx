import { type ComponentProps, type ReactNode, useRef } from "react";
import { type Shortcut, useShortcut, useShortcutSetting } from "./shortcuts.ts";

export interface ButtonProps extends Omit<ComponentProps<"button">, "ref"> {
  variant?: "plain" | "primary" | "danger" | "quiet";
  /** A busy button ignores clicks, but unlike a disabled one it keeps the focus. */
  isBusy?: boolean;
  shortcut?: Shortcut;
}

export function Button({
  variant = "plain",
  isBusy = false,
  shortcut,
  onClick,
  children,
  ...rest
}: ButtonProps): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  const key = useShortcutSetting(({ areOn }) => (areOn ? shortcut?.key : undefined));
  useShortcut(shortcut?.key, shortcut?.description ?? "", () => {
    if (button.current?.checkVisibility()) {
      button.current.click();
    }
  });

  return (
    <button
      type="button"
      ref={button}
      className={`button ${variant}`}
      aria-disabled={isBusy || undefined}
      aria-keyshortcuts={key}
      onClick={isBusy ? (event) => event.preventDefault() : onClick}
      {...rest}
    >
      {children}
      {key && <kbd aria-hidden>{key}</kbd>}
    </button>
  );
}
