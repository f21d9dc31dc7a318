import { type ReactNode, useRef, useState } from "react";
import { Button } from "./button.tsx";
import { TextField, type TextFieldProps } from "./fields.tsx";
import { meaningsOf, type NumberKind, unambiguousNumber } from "./numbers.ts";

export interface NumberFieldProps extends Omit<TextFieldProps, "ref"> {
  kind?: NumberKind;
}

function textOf(value: TextFieldProps["value"]): string {
  return typeof value === "number" ? unambiguousNumber(value) : String(value ?? "");
}

/**
 * A number field. It is a text input, so that a decimal comma works and a typo gets an error
 * instead of being dropped. It asks what an ambiguous number means.
 */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { kind = "any", value, defaultValue, onValue, warning, ...field } = props;
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string>();
  const text = value === undefined ? (typed ?? textOf(defaultValue)) : textOf(value);
  const meanings = meaningsOf(text, kind);

  function change(to: string): void {
    setTyped(to);
    onValue?.(to);
  }

  function choose(meaning: number): void {
    change(unambiguousNumber(meaning));
    input.current?.focus();
  }

  const question = meanings.length > 1 && (
    <span className="row">
      Which do you mean?
      {meanings.map((meaning) => (
        <Button key={meaning} onClick={() => choose(meaning)}>
          {meaning}
        </Button>
      ))}
    </span>
  );
  return (
    <TextField
      ref={input}
      inputMode={kind === "whole" ? "numeric" : "decimal"}
      data-number-kind={kind}
      value={text}
      onValue={change}
      warning={question || warning}
      {...field}
    />
  );
}
