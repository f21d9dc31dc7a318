import { useSearchParams } from "next/navigation";
import { startTransition, useOptimistic } from "react";

type Filters<Name extends string> = Record<Name, string>;

/** Changes some of the URL's parameters in place. An empty value removes one. */
export function writeToUrl(changes: Partial<Filters<string>>): void {
  const url = new URL(location.href);
  for (const [name, value] of Object.entries(changes)) {
    if (value) {
      url.searchParams.set(name, value);
    } else {
      url.searchParams.delete(name);
    }
  }
  history.replaceState(null, "", url);
}

/** State that lives in the URL. A parameter that is absent reads as empty. */
export function useFilters<const Name extends string>(
  ...names: Name[]
): [Filters<Name>, (changes: Partial<Filters<Name>>) => void] {
  const parameters = useSearchParams();
  const inUrl = Object.fromEntries(names.map((name) => [name, parameters.get(name) ?? ""]));
  const [filters, setOptimistic] = useOptimistic(
    inUrl as Filters<Name>,
    (current, changes: Partial<Filters<Name>>) => ({ ...current, ...changes }),
  );

  function change(changes: Partial<Filters<Name>>): void {
    startTransition(() => {
      setOptimistic(changes);
      writeToUrl(changes);
    });
  }
  return [filters, change];
}

/** Returns the text if it is one of the allowed values, as anyone can edit a URL. */
export function oneOf<const Value extends string>(
  allowed: readonly Value[],
  text: string,
): Value | undefined {
  return allowed.find((value) => value === text);
}

/** A link to a page with filters. Those without a value are left out. */
export function hrefOf(path: string, filters: Record<string, string | null | undefined>): string {
  const given = Object.entries(filters).filter((entry): entry is [string, string] => !!entry[1]);
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}
