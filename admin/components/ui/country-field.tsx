import { type ReactNode, useState } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { TextField, type TextFieldProps } from "./fields.tsx";
import { countryName } from "./format.ts";
import { useDebounced } from "./use-debounced.ts";

const READING = graphql(`
  query CountryReading($names: [String!]!) {
    countryCodes(names: $names)
  }
`);

/** The countries in the text of a `CountryField` that `isList`. The API takes them as they are. */
export function splitCountries(text: string): string[] {
  return text.split(/[,;]/).flatMap((name) => name.trim() || []);
}

interface CountryFieldProps extends Omit<TextFieldProps, "value" | "defaultValue" | "warning"> {
  /** It takes several countries, with commas between them. */
  isList?: boolean;
  value?: string;
}

/**
 * Any country, typed as a name or a code. It shows how the server reads it. To choose among the
 * countries that have products, use `CountrySelect`.
 */
export function CountryField(props: CountryFieldProps): ReactNode {
  const { isList, value, onValue, hint, ...field } = props;
  const [typed, setTyped] = useState("");
  const text = value ?? typed;
  const settled = useDebounced(text);
  const names = isList ? splitCountries(settled) : [settled.trim()].filter(Boolean);
  const { data, isFetching } = useLoad(READING, { names }, { isPaused: names.length === 0 });

  const isCurrent = settled === text && names.length > 0 && !isFetching;
  const codes = isCurrent ? (data?.countryCodes ?? []) : [];
  const understood = [...new Set(codes)].flatMap((code) => (code ? countryName(code) : []));
  const unknown = names.filter((_, index) => codes[index] === null);
  const example = isList ? "Names or codes, such as Poland, DE." : "A name or a code, such as PL.";

  function change(to: string): void {
    setTyped(to);
    onValue?.(to);
  }

  return (
    <TextField
      value={text}
      onValue={change}
      hint={understood.join(", ") || (hint ?? example)}
      warning={unknown.map((name) => `“${name}” is no country.`).join(" ")}
      {...field}
    />
  );
}
