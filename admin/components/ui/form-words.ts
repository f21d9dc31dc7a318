import { Failure, type Problem } from "../../api/index.ts";
import { capitalise, humanise } from "./format.ts";

/** Quoted text is the user's own, and stays. Other words may be names from the API. */
const QUOTED_TEXT_OR_WORD = /“[^”]*”|"[^"]*"|(?<![\w@./-])[a-z]\w*(?![\w@/-])/g;

const CAMEL_CASE = /^[a-z]{2,}[A-Z0-9]/;

function labelOf(form: HTMLFormElement, name: string): string | undefined {
  const control = form.elements.namedItem(name);
  return control && "labels" in control
    ? (control as HTMLInputElement).labels?.[0]?.textContent
    : undefined;
}

function reword({ message, field }: Problem, form: HTMLFormElement): string {
  const reworded = message.replace(QUOTED_TEXT_OR_WORD, (word, position: number) => {
    const isApiName = CAMEL_CASE.test(word) || (position === 0 && word === field?.at(-1));
    return isApiName ? (labelOf(form, word) ?? humanise(word).toLowerCase()) : word;
  });
  return capitalise(reworded);
}

/** Replaces the API's names in a failure, such as `distanceKm`, with the labels of the form. */
export function inWordsOfForm(failure: Failure, form: HTMLFormElement): Failure {
  return new Failure(failure.problems.map((each) => ({ ...each, message: reword(each, form) })));
}
