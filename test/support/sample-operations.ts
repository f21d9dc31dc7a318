import { readFileSync } from "node:fs";
import {
  buildSchema,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLInputType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isRequiredArgument,
  isRequiredInputField,
} from "graphql";
import { packagePath } from "../../lib/platform/index.ts";

export const apiSchema = buildSchema(
  readFileSync(packagePath("gateway", "schema.graphql"), "utf8"),
);

const SCALARS: Record<string, string> = {
  Int: "1",
  Float: "1",
  Boolean: "false",
  Date: '"2026-01-01"',
  DateTime: '"2026-01-01T00:00:00Z"',
};

/** Text that matches nothing, and would break SQL or HTML that did not escape it. */
const AWKWARD_TEXT = JSON.stringify(`x'); -- <b> \\ %_ $1`);

function literalFor(type: GraphQLInputType): string {
  const nullable = getNullableType(type);
  if (isListType(nullable)) {
    return `[${literalFor(nullable.ofType)}]`;
  }
  if (isInputObjectType(nullable)) {
    const required = Object.values(nullable.getFields()).filter(isRequiredInputField);
    return `{ ${required.map((field) => `${field.name}: ${literalFor(field.type)}`).join(", ")} }`;
  }
  return (
    (isEnumType(nullable) ? nullable.getValues()[0]?.name : SCALARS[nullable.name]) ?? AWKWARD_TEXT
  );
}

/** The smallest selection of a field that passes validation. */
export function selectionOf({ name, args, type }: GraphQLField<unknown, unknown>) {
  const given = args
    .filter(isRequiredArgument)
    .map((arg) => `${arg.name}: ${literalFor(arg.type)}`);
  const inner = isLeafType(getNamedType(type)) ? "" : " { __typename }";
  return `${name}${given.length > 0 ? `(${given.join(", ")})` : ""}${inner}`;
}
