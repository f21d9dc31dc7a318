import { type ComponentProps, type ReactNode, useId } from "react";
import { humanise } from "./format.ts";
import { useFieldError } from "./form.tsx";

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** A doubt about the value, which does not keep the form from being sent. */
  warning?: ReactNode;
  onValue?: (value: string) => void;
}

/** The props that tie a field to one of its form's values. */
export interface Binding {
  name: string;
  value: string;
  onValue: (text: string) => void;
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

function Field({ label, hint, warning, name, children }: FieldProps): ReactNode {
  const id = useId();
  const problem = useFieldError(name);
  const note = problem ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children({
        id,
        "aria-describedby": note || warning ? `${id}-note ${id}-warning` : undefined,
        "aria-invalid": problem ? true : undefined,
      })}
      {note && (
        <small id={`${id}-note`} className={problem && "visually-hidden"}>
          {note}
        </small>
      )}
      {warning && (
        <small id={`${id}-warning`} className="field-warning" role="alert">
          {warning}
        </small>
      )}
    </div>
  );
}

export type TextFieldProps = Labelled & ComponentProps<"input">;

export function TextField(props: TextFieldProps): ReactNode {
  const { label, hint, warning, onValue, ...input } = props;
  return (
    <Field label={label} hint={hint} warning={warning} name={input.name}>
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

type TextAreaProps = Labelled & ComponentProps<"textarea">;

export function TextArea(props: TextAreaProps): ReactNode {
  const { label, hint, warning, onValue, ...area } = props;
  return (
    <Field label={label} hint={hint} warning={warning} name={area.name}>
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

export function Select(props: SelectProps): ReactNode {
  const { label, hint, warning, onValue, options, blank, children, ...select } = props;
  return (
    <Field label={label} hint={hint} warning={warning} name={select.name}>
      {(control) => (
        <select onChange={(event) => onValue?.(event.target.value)} {...control} {...select}>
          {blank && <option value="">{blank}</option>}
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
          {children}
        </select>
      )}
    </Field>
  );
}
