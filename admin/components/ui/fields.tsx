import { type ComponentProps, type ReactNode, useId } from "react";
import { humanise } from "./format.ts";
import { useFieldError } from "./form.tsx";

interface Labelled {
  label: string;
  hint?: ReactNode;
  onValue?: (value: string) => void;
}

interface ControlProps {
  id: string;
  "aria-describedby": string | undefined;
  "aria-invalid": true | undefined;
}

interface FieldProps extends Omit<Labelled, "onValue"> {
  name: string | undefined;
  children: (control: ControlProps) => ReactNode;
}

function Field({ label, hint, name, children }: FieldProps): ReactNode {
  const id = useId();
  const problem = useFieldError(name);
  const note = problem ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        "aria-describedby": note ? `${id}-note` : undefined,
        "aria-invalid": problem ? true : undefined,
      })}
      {note && (
        <small id={`${id}-note`} className={problem && "visually-hidden"}>
          {note}
        </small>
      )}
    </div>
  );
}

export type TextFieldProps = Labelled & ComponentProps<"input">;

export function TextField({ label, hint, onValue, ...input }: TextFieldProps): ReactNode {
  return (
    <Field label={label} hint={hint} name={input.name}>
      {(control) => (
        <input
          autoComplete="off"
          onChange={(event) => onValue?.(event.target.value)}
          {...control}
          {...input}
        />
      )}
    </Field>
  );
}

/**
 * A number field. It is a text input, so that a decimal comma works and a typo gets an error
 * instead of being dropped.
 */
export function NumberField(props: TextFieldProps): ReactNode {
  return <TextField inputMode="decimal" {...props} />;
}

type TextAreaProps = Labelled & ComponentProps<"textarea">;

export function TextArea({ label, hint, onValue, ...area }: TextAreaProps): ReactNode {
  return (
    <Field label={label} hint={hint} name={area.name}>
      {(control) => (
        <textarea onChange={(event) => onValue?.(event.target.value)} {...control} {...area} />
      )}
    </Field>
  );
}

export type Option<Value extends string = string> = readonly [value: Value, label: string];

/** Turns enum constants into options with readable labels. */
export function optionsOf<Value extends string>(values: readonly Value[]): Option<Value>[] {
  return values.map((value) => [value, humanise(value)]);
}

export interface SelectProps extends Labelled, ComponentProps<"select"> {
  options: readonly Option[];
  /** The label of a first option whose value is empty. */
  blank?: string;
}

export function Select({
  label,
  hint,
  onValue,
  options,
  blank,
  ...select
}: SelectProps): ReactNode {
  return (
    <Field label={label} hint={hint} name={select.name}>
      {(control) => (
        <select onChange={(event) => onValue?.(event.target.value)} {...control} {...select}>
          {blank && <option value="">{blank}</option>}
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
