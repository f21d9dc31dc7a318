import {
  type DocumentNode,
  type FieldNode,
  getNamedType,
  getNullableType,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from "graphql";
import { fragmentsOf } from "./document-size.ts";

export type Variables = Readonly<Record<string, unknown>>;

/** A cost or a list's length, which may depend on the variables. */
export type Measure = (variables: Variables) => number;

/** Arguments whose value, or length, is the length of the list that comes back. */
const SIZE_ARGUMENTS = new Set(["first", "last", "barcodes", "ids", "productIds"]);

/** No list takes a larger size. One that is asked for more refuses it, and names its own range. */
const LARGEST_SIZE = 5000;

/** For a list with no such argument, such as a product's allergens. */
const ASSUMED_SIZE = 5;

/** Fields that are far more work than reading a row. Any other costs 1. */
const WEIGHTS: Partial<Record<string, number>> = {
  "Query.basket": 5000,
  "Query.basketSwaps": 2000,
  "Query.search": 1000,
  "Query.products": 500,
  "Store.products": 500,
  "Suggestion.products": 500,
  "Query.searchSuggestions": 1000,
  "Query.heartRates": 500,
};

/** The schema's lists are of a fixed length, so each field of introspection has a flat price. */
const INTROSPECTION_WEIGHT = 200;

interface Parent {
  type: GraphQLNamedType | null | undefined;
  /** The page size of a connection, for the lists inside it. */
  size?: Measure;
  isIntrospection?: boolean;
}

function sizeOf(
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  defaults: Variables,
): Measure | undefined {
  const argument = field.args.find(({ name }) => SIZE_ARGUMENTS.has(name));
  if (!argument) {
    return undefined;
  }
  const given = node.arguments?.find(({ name }) => name.value === argument.name)?.value;
  const variable = given?.kind === Kind.VARIABLE ? given.name.value : undefined;
  const fallback = variable ? defaults[variable] : given && valueFromASTUntyped(given);

  return (variables) => {
    const passed = variable === undefined ? undefined : variables[variable];
    const value = (passed === undefined ? fallback : passed) ?? argument.defaultValue;
    if (isListType(getNullableType(argument.type))) {
      return Array.isArray(value) ? Math.min(value.length, LARGEST_SIZE) : 1;
    }
    return typeof value === "number" ? Math.min(Math.max(value, 1), LARGEST_SIZE) : ASSUMED_SIZE;
  };
}

/**
 * Prices an operation: a field costs its weight, plus what it selects times the length of its list.
 * The document must have passed `checkDocumentSize`, and may still be invalid.
 */
export function priceOperation(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Measure {
  const unopened = fragmentsOf(document);
  const defaults: Variables = Object.fromEntries(
    (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
      variable.name.value,
      defaultValue && valueFromASTUntyped(defaultValue),
    ]),
  );

  function priceField(node: FieldNode, { type, size: pageSize, isIntrospection }: Parent): Measure {
    const name = node.name.value;
    if (isIntrospection || name === "__schema" || name === "__type") {
      const inner = price(node.selectionSet, { type: undefined, isIntrospection: true });
      return (variables) => INTROSPECTION_WEIGHT + inner(variables);
    }
    const field = isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
    if (!field || !node.selectionSet) {
      return () => 1;
    }

    const weight = WEIGHTS[`${type?.name}.${name}`] ?? 1;
    const size = sizeOf(field, node, defaults);
    if (!isListType(getNullableType(field.type))) {
      const inner = price(node.selectionSet, { type: getNamedType(field.type), size });
      return (variables) => weight + inner(variables);
    }
    const each = price(node.selectionSet, { type: getNamedType(field.type) });
    const length = size ?? pageSize ?? (() => ASSUMED_SIZE);
    return (variables) => weight + length(variables) * each(variables);
  }

  function priceSpread(name: string, parent: Parent): Measure {
    const fragment = unopened.get(name);
    if (!fragment) {
      return () => 0;
    }
    unopened.delete(name);
    const type = schema.getType(fragment.typeCondition.name.value);
    const cost = price(fragment.selectionSet, { ...parent, type });
    unopened.set(name, fragment);
    return cost;
  }

  function price(selectionSet: SelectionSetNode | undefined, parent: Parent): Measure {
    const parts = (selectionSet?.selections ?? []).map((selection) => {
      if (selection.kind === Kind.FIELD) {
        return priceField(selection, parent);
      }
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        return priceSpread(selection.name.value, parent);
      }
      const condition = selection.typeCondition?.name.value;
      const type = condition ? schema.getType(condition) : parent.type;
      return price(selection.selectionSet, { ...parent, type });
    });
    return (variables) => parts.reduce((sum, part) => sum + part(variables), 0);
  }

  return price(operation.selectionSet, { type: schema.getRootType(operation.operation) });
}
