import { createContext, type ReactNode, type Ref, use } from "react";
import { failureOf } from "../../api/index.ts";
import { Button, type ButtonProps } from "./button.tsx";
import { inWordsOfForm } from "./form-words.ts";
import { type NumberKind, requireNumber } from "./numbers.ts";
import { FailureNotice } from "./states.tsx";
import { useRepeatGuard } from "./use-repeat-guard.ts";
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

function numberKindOf(form: HTMLFormElement, name: string): NumberKind | undefined {
  const control = form.elements.namedItem(name);
  return control instanceof HTMLElement ? (control.dataset["numberKind"] as NumberKind) : undefined;
}

function valuesOf(form: HTMLFormElement): FormValues {
  const data = new FormData(form);
  const text = (name: string): string => (data.get(name) as string | null) ?? "";
  return {
    text,
    number: (name) => requireNumber(text(name), name, { kind: numberKindOf(form, name) }),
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
  /** While true, a submit does nothing, as a busy button's click does. */
  isHeld?: boolean;
  children: ReactNode;
}

/** A form, which Ctrl+Enter submits from any field. */
export function Form(props: FormProps): ReactNode {
  const ownTask = useTask();
  const { onSubmit, className = "stack", task = ownTask, ref, children } = props;
  const repeatGuard = useRepeatGuard();

  async function submit(form: HTMLFormElement): Promise<void> {
    try {
      await repeatGuard.run([...new FormData(form)], () => onSubmit(valuesOf(form)));
    } catch (error) {
      throw inWordsOfForm(failureOf(error), form);
    }
  }

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Its fields' keys.
    <form
      ref={ref}
      className={className}
      onSubmit={(event) => {
        event.preventDefault();
        event.stopPropagation();
        const form = event.currentTarget;
        if (!props.isHeld) {
          task.run(() => submit(form));
        }
      }}
      onInput={repeatGuard.reset}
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
