import type { ComponentProps, ReactNode } from "react";
import type { Option } from "./fields.tsx";

interface CheckboxProps extends ComponentProps<"input"> {
  label: string;
  isLabelHidden?: boolean;
  onValue?: (isChecked: boolean) => void;
}

export function Checkbox({ label, isLabelHidden, onValue, ...input }: CheckboxProps): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" onChange={(event) => onValue?.(event.target.checked)} {...input} />
      <span className={isLabelHidden ? "visually-hidden" : undefined}>{label}</span>
    </label>
  );
}

/** A checkbox that takes effect at once. */
export function Switch(props: CheckboxProps & { checked: boolean }): ReactNode {
  return <Checkbox role="switch" aria-checked={props.checked} {...props} />;
}

interface CheckboxGroupProps<Value extends string> {
  label: string;
  options: readonly Option<Value>[];
  value: readonly Value[];
  onValue: (chosen: Value[]) => void;
  hint?: ReactNode;
}

/** A checkbox for each of a few options. */
export function CheckboxGroup<Value extends string>(props: CheckboxGroupProps<Value>): ReactNode {
  const { label, options, value, onValue, hint } = props;
  const toggle = (option: Value, isOn: boolean): void =>
    onValue(isOn ? [...value, option] : value.filter((each) => each !== option));

  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="choices">
        {options.map(([option, text]) => (
          <Checkbox
            key={option}
            label={text}
            checked={value.includes(option)}
            onValue={(isOn) => toggle(option, isOn)}
          />
        ))}
      </div>
      {hint && <small>{hint}</small>}
    </fieldset>
  );
}
