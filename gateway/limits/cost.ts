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

/** Computes a cost or a list's length from an operation's variables. */
export type Estimator = (variables: Variables) => number;

/** Arguments whose value, or length, is the length of the list that comes back. */
const SIZE_ARGUMENTS = new Set(["first", "last", "barcodes", "ids", "productIds"]);

/** No list accepts a larger size. A field that is asked for more reports its own range. */
const MAX_LIST_SIZE = 5000;

/** The size of a list that has no size argument, such as a product's allergens. */
const ASSUMED_LIST_SIZE = 5;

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
  "Query.unrecognisedTerms": 2000,
  "Query.taughtWordPreview": 5000,
};

/** Introspection's lists have a fixed length, so each of its fields has a flat cost. */
const INTROSPECTION_WEIGHT = 200;

interface Parent {
  type: GraphQLNamedType | null | undefined;
  /** The page size of a connection, for the lists inside it. */
  size?: Estimator;
  isIntrospection?: boolean;
}

function listSizeOf(
  field: GraphQLField<unknown, unknown>,
  node: FieldNode,
  defaults: Variables,
): Estimator | undefined {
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
      return Array.isArray(value) ? Math.min(value.length, MAX_LIST_SIZE) : 1;
    }
    return typeof value === "number"
      ? Math.min(Math.max(value, 1), MAX_LIST_SIZE)
      : ASSUMED_LIST_SIZE;
  };
}

/**
 * Builds an operation's cost estimator. A field costs its weight, plus the cost of its selection
 * times the length of its list. The document must have passed `checkDocumentSize`, but may still be
 * invalid.
 */
export function buildCostEstimator(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): Estimator {
  const availableFragments = fragmentsOf(document);
  const defaults: Variables = Object.fromEntries(
    (operation.variableDefinitions ?? []).map(({ variable, defaultValue }) => [
      variable.name.value,
      defaultValue && valueFromASTUntyped(defaultValue),
    ]),
  );

  function fieldCost(
    node: FieldNode,
    { type, size: pageSize, isIntrospection }: Parent,
  ): Estimator {
    const name = node.name.value;
    if (isIntrospection || name === "__schema" || name === "__type") {
      const inner = selectionCost(node.selectionSet, { type: undefined, isIntrospection: true });
      return (variables) => INTROSPECTION_WEIGHT + inner(variables);
    }
    const field = isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
    if (!field || !node.selectionSet) {
      return () => 1;
    }

    const weight = WEIGHTS[`${type?.name}.${name}`] ?? 1;
    const size = listSizeOf(field, node, defaults);
    if (!isListType(getNullableType(field.type))) {
      const inner = selectionCost(node.selectionSet, { type: getNamedType(field.type), size });
      return (variables) => weight + inner(variables);
    }
    const itemCost = selectionCost(node.selectionSet, { type: getNamedType(field.type) });
    const length = size ?? pageSize ?? (() => ASSUMED_LIST_SIZE);
    return (variables) => weight + length(variables) * itemCost(variables);
  }

  function spreadCost(name: string, parent: Parent): Estimator {
    const fragment = availableFragments.get(name);
    if (!fragment) {
      return () => 0;
    }
    // The fragment is unavailable inside itself, so that a cycle ends.
    availableFragments.delete(name);
    const type = schema.getType(fragment.typeCondition.name.value);
    const cost = selectionCost(fragment.selectionSet, { ...parent, type });
    availableFragments.set(name, fragment);
    return cost;
  }

  function selectionCost(selectionSet: SelectionSetNode | undefined, parent: Parent): Estimator {
    const parts = (selectionSet?.selections ?? []).map((selection) => {
      if (selection.kind === Kind.FIELD) {
        return fieldCost(selection, parent);
      }
      if (selection.kind === Kind.FRAGMENT_SPREAD) {
        return spreadCost(selection.name.value, parent);
      }
      const condition = selection.typeCondition?.name.value;
      const type = condition ? schema.getType(condition) : parent.type;
      return selectionCost(selection.selectionSet, { ...parent, type });
    });
    return (variables) => parts.reduce((sum, part) => sum + part(variables), 0);
  }

  return selectionCost(operation.selectionSet, { type: schema.getRootType(operation.operation) });
}
