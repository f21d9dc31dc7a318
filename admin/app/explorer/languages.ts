import { autocompletion } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { lintKeymap } from "@codemirror/lint";
import type { Extension } from "@codemirror/state";
import { keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { graphql as graphqlSupport } from "cm6-graphql";
import type { GraphQLSchema } from "graphql";

const COLOURS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: "var(--muted)" },
    { tag: tags.keyword, color: "var(--danger)" },
    { tag: tags.propertyName, color: "var(--accent)" },
    { tag: tags.string, color: "var(--good)" },
    {
      tag: [tags.number, tags.bool, tags.null, tags.atom, tags.variableName],
      color: "var(--warning)",
    },
  ]),
);

export function graphqlLanguage(schema: GraphQLSchema | undefined): Extension {
  return [graphqlSupport(schema), autocompletion(), keymap.of(lintKeymap), lineNumbers(), COLOURS];
}

export const JSON_LANGUAGE: Extension = [
  StreamLanguage.define({
    token(stream) {
      if (stream.match(/^"(?:[^"\\]|\\.)*"/)) {
        return stream.peek() === ":" ? "propertyName" : "string";
      }
      if (stream.match(/^[\w.+-]+/)) {
        return "atom";
      }
      stream.next();
      return null;
    },
  }),
  COLOURS,
];
