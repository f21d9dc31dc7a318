import { createContext, type ReactNode, type Ref, use } from "react";
import { Failure } from "../../api/index.ts";
import { Button, type ButtonProps } from "./button.tsx";
import { parseNumber } from "./format.ts";
import { FailureNotice } from "./states.tsx";
import { type Task, useTask } from "./use-task.ts";

/** A form's values, by field name. */
export interface FormValues {
  text: (name: string) => string;
  /** Null when the field is empty. */
  number: (name: string) => number | null;
  isChecked: (name: string) => boolean;
  list: <Value extends string>(name: string) => Value[];
  file: (name: string) => File;
}

/**
 * Parses a field's number. Empty text is null, and invalid text throws a `Failure` for that field.
 */
export function requireNumber(text: string, name: string): number | null {
  const number = parseNumber(text);
  if (Number.isNaN(number)) {
    throw new Failure([{ message: `“${text}” is not a number.`, field: [name] }]);
  }
  return number;
}

function valuesOf(form: HTMLFormElement): FormValues {
  const data = new FormData(form);
  const text = (name: string): string => (data.get(name) as string | null) ?? "";
  return {
    text,
    number: (name) => requireNumber(text(name), name),
    isChecked: (name) => data.has(name),
    list: <Value extends string>(name: string) => data.getAll(name) as Value[],
    file: (name) => data.get(name) as File,
  };
}

const TaskContext = createContext<Task | undefined>(undefined);

/** The error that the form's last submit gave for the field with this name. */
export function useFieldError(name: string | undefined): string | undefined {
  const problems = use(TaskContext)?.failure?.problems;
  return problems?.find(({ field }) => name !== undefined && field?.at(-1) === name)?.message;
}

interface FormProps {
  /** An error that this throws is shown by `FormActions`, and the fields keep what was typed. */
  onSubmit: (values: FormValues) => unknown;
  className?: string;
  /** For a form whose buttons are outside it: they submit through `ref`, and show this task. */
  task?: Task;
  ref?: Ref<HTMLFormElement>;
  children: ReactNode;
}

/** A form, which Ctrl+Enter submits from any field. */
export function Form(props: FormProps): ReactNode {
  const ownTask = useTask();
  const { onSubmit, className = "stack", task = ownTask, ref, children } = props;
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Its fields' keys.
    <form
      ref={ref}
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const values = valuesOf(event.currentTarget);
        task.run(() => onSubmit(values));
      }}
      onKeyDown={(event) => {
        if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) {
          event.preventDefault();
          event.stopPropagation();
          event.currentTarget.requestSubmit();
        }
      }}
    >
      <TaskContext value={task}>{children}</TaskContext>
    </form>
  );
}

export function SubmitButton(props: ButtonProps): ReactNode {
  return <Button type="submit" variant="primary" isBusy={use(TaskContext)?.isBusy} {...props} />;
}

/** A form's buttons, under the error of its last submit. */
export function FormActions({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="form-actions">
      <FailureNotice failure={use(TaskContext)?.failure} />
      <div className="row">{children}</div>
    </div>
  );
}
