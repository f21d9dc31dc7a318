import { type ReactNode, useRef } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { Button } from "./button.tsx";
import { TextField, type TextFieldProps } from "./fields.tsx";
import { formatNumber } from "./format.ts";
import { meaningsOf } from "./numbers.ts";
import { useDebounced } from "./use-debounced.ts";

const READING = graphql(`
  query SizeReading($text: String!, $isServing: Boolean) {
    size(text: $text, isServing: $isServing) {
      text
      amount
      unit
    }
  }
`);

const UNITS = { GRAM: "g", MILLILITRE: "ml" };

/** In grams or millilitres. More is probably a slip of the unit. */
const LARGEST = { pack: 30_000, serving: 2000 };

interface SizeFieldProps extends Omit<TextFieldProps, "ref" | "value" | "onValue" | "warning"> {
  kind: "pack" | "serving";
  value: string;
  onValue: (text: string) => void;
}

/** A pack size or a serving size. It shows how the server reads it, and asks for a missing unit. */
export function SizeField({ kind, hint, ...field }: SizeFieldProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const typed = field.value.trim();
  const text = useDebounced(typed);
  const { data } = useLoad(READING, { text, isServing: kind === "serving" }, { isPaused: !text });
  const { amount, unit } = (data?.size.text === typed && data.size) || {};

  function addUnit(symbol: string): void {
    field.onValue(`${typed} ${symbol}`);
    input.current?.focus();
  }

  function doubt(): ReactNode {
    if (amount) {
      return amount > LARGEST[kind] && `That is very much for one ${kind}.`;
    }
    if (!meaningsOf(typed).some((number) => number > 0)) {
      return "No weight or volume is read in this, so nothing can be worked out from it.";
    }
    return (
      <span className="row">
        Which do you mean?
        {Object.values(UNITS).map((symbol) => (
          <Button key={symbol} onClick={() => addUnit(symbol)}>
            {typed} {symbol}
          </Button>
        ))}
      </span>
    );
  }

  return (
    <TextField
      ref={input}
      maxLength={500}
      placeholder={kind === "pack" ? "Such as 3 x 80 g" : "Such as 30 g"}
      hint={
        unit ? (
          <>
            Read as {formatNumber(amount, UNITS[unit])}. {hint}
          </>
        ) : (
          hint
        )
      }
      warning={data?.size.text === typed && doubt()}
      {...field}
    />
  );
}
