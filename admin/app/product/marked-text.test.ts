import { expect, test } from "vitest";
import { splitAtEntries } from "./marked-text.ts";

function marked(text: string, entries: string[]) {
  return splitAtEntries(text, entries)
    .map((part) => (part.isMarked ? `[${part.text}]` : part.text))
    .join("");
}

test.each([
  ["water, zorblax, salt", [], "water, zorblax, salt"],
  ["water, zorblax, salt", ["zorblax"], "water, [zorblax], salt"],
  ["zorblaxes, zorblax", ["zorblax"], "zorblaxes, [zorblax]"],
  ["dried _zorb_lax, salt", ["dried zorblax"], "[dried _zorb_lax], salt"],
  ["żórblax 2,5% suszony, sól", ["żórblax suszony"], "[żórblax 2,5% suszony], sól"],
  ["dried, zorblax", ["dried zorblax"], "dried, zorblax"],
  ["zorblax root, zorblax", ["zorblax", "zorblax root"], "[zorblax root], [zorblax]"],
  ["a+(b, zorblax", ["(", "a+(b"], "[a+(b], zorblax"],
])("marks in %j the entries %j", (text, entries, expected) => {
  expect(marked(text, entries)).toBe(expected);
});
