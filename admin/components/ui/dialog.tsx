import {
  createContext,
  type ReactNode,
  use,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import { announce } from "./announce.ts";
import { Button, type ButtonProps } from "./button.tsx";
import { Form, FormActions, type FormValues, SubmitButton } from "./form.tsx";

const CloseContext = createContext<(() => void) | undefined>(undefined);

/** Closes the dialog that the nearest `DialogButton` opened. */
export function useCloseDialog(): (() => void) | undefined {
  return use(CloseContext);
}

interface DialogProps {
  title: string;
  isWide?: boolean;
  /** Not needed under a `DialogButton`. With neither, the dialog cannot be dismissed. */
  onClose?: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. The focus then returns to where it was. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  const closeOwn = useCloseDialog();
  const close = onClose ?? closeOwn;

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      className={isWide ? "dialog wide" : "dialog"}
      aria-labelledby={titleId}
      closedby={close ? "closerequest" : "none"}
      onCancel={(event) => {
        // A file picker inside the dialog sends this event too.
        if (event.target === event.currentTarget) {
          event.preventDefault();
          close?.();
        }
      }}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      {close && (
        <button type="button" className="button quiet close" aria-label="Close" onClick={close}>
          ×
        </button>
      )}
    </dialog>
  );
}

interface FormDialogProps extends DialogProps {
  submitLabel: string;
  isDestructive?: boolean;
  /** The dialog closes when this succeeds, and otherwise shows the error. */
  onSubmit: (values: FormValues) => unknown;
}

export function FormDialog(props: FormDialogProps): ReactNode {
  const { submitLabel, isDestructive, onSubmit, children, ...dialog } = props;
  const closeOwn = useCloseDialog();
  const close = dialog.onClose ?? closeOwn;

  async function submit(values: FormValues): Promise<void> {
    await onSubmit(values);
    close?.();
  }

  return (
    <Dialog {...dialog}>
      <Form onSubmit={submit}>
        {children}
        <FormActions>
          <SubmitButton variant={isDestructive ? "danger" : "primary"}>{submitLabel}</SubmitButton>
          <Button onClick={close}>Cancel</Button>
        </FormActions>
      </Form>
    </Dialog>
  );
}

/** A button that mounts its children, a dialog, until that closes. */
export function DialogButton(props: ButtonProps & { label: ReactNode }): ReactNode {
  const { label, children, ...button } = props;
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setIsOpen(true)} {...button}>
        {label}
      </Button>
      {isOpen && <CloseContext value={() => setIsOpen(false)}>{children}</CloseContext>}
    </>
  );
}

interface ConfirmButtonProps {
  /** The label of this button and of the dialog's, such as `Delete`. */
  verb: string;
  /** The name of what is acted on, for screen readers and the default title. */
  name: string;
  title?: string;
  onConfirm: () => Promise<unknown>;
  /** What to announce afterwards. */
  doneMessage: string;
  /** The consequences, in words. */
  children: ReactNode;
}

/** A row's button for a destructive action, which asks first. */
export function ConfirmButton(props: ConfirmButtonProps): ReactNode {
  const { verb, name, title = `${verb} ${name}?`, onConfirm, doneMessage, children } = props;
  async function confirm(): Promise<void> {
    await onConfirm();
    announce(doneMessage);
  }
  return (
    <DialogButton label={verb} aria-label={`${verb} ${name}`} variant="quiet">
      <FormDialog title={title} submitLabel={verb} isDestructive onSubmit={confirm}>
        <p>{children}</p>
      </FormDialog>
    </DialogButton>
  );
}
