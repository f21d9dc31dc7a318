import {
  type ExecutionArgs,
  type FieldNode,
  type FragmentDefinitionNode,
  getArgumentValues,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  parse,
  print,
  separateOperations,
  visit,
} from "graphql";
import { collectFields } from "graphql/execution/collectFields.js";
import type { SubscriptionField } from "../subgraphs/contracts/index.ts";

type QueryTarget = Pick<SubscriptionField, "queryField" | "queryArgument">;

/** The one root field that a subscription selects, wherever fragments put it. */
interface SubscribedField {
  name: string;
  args: Record<string, unknown>;
  /** The same selection as a query on the target's field, which takes the id as `$eventId__`. */
  toQuery: (target: QueryTarget) => string;
}

export const EVENT_ID_VARIABLE = "eventId__";

function badRequest(message: string): GraphQLError {
  return new GraphQLError(message, { extensions: { code: "BAD_USER_INPUT" } });
}

function printQuery(
  operation: OperationDefinitionNode,
  fragments: FragmentDefinitionNode[],
  fields: FieldNode[],
): string {
  const selectionSet = { kind: Kind.SELECTION_SET, selections: fields } as const;
  const query = { ...operation, operation: OperationTypeNode.QUERY, name: undefined, selectionSet };

  // Validation refuses fragments and variables that only the subscription's root had used.
  const withUsedFragments = separateOperations({
    kind: Kind.DOCUMENT,
    definitions: [query, ...fragments],
  })[""];
  const usedVariables = new Set<string>();
  const document = withUsedFragments ?? { kind: Kind.DOCUMENT, definitions: [] };
  visit(document, {
    VariableDefinition: () => false,
    Variable: (node) => void usedVariables.add(node.name.value),
  });
  return print(
    visit(document, {
      VariableDefinition: (node) => (usedVariables.has(node.variable.name.value) ? node : null),
    }),
  );
}

/** The nodes of `query ($id: ID!) { queryField(id: $id) }`, to which a selection is added. */
function queryTemplate({ queryField, queryArgument }: QueryTarget): {
  operation: OperationDefinitionNode;
  field: FieldNode;
} {
  const [name, type] = queryArgument ?? ["id", "ID!"];
  const text = `query ($${EVENT_ID_VARIABLE}: ${type}) { ${queryField}(${name}: $${EVENT_ID_VARIABLE}) }`;
  const operation = parse(text).definitions[0] as OperationDefinitionNode;
  return { operation, field: operation.selectionSet.selections[0] as FieldNode };
}

/** Reads a validated subscription. Throws a `GraphQLError` for invalid variables. */
export function readSubscription(execution: ExecutionArgs): SubscribedField {
  const { schema, document, operationName, variableValues } = execution;
  const operation = getOperationAST(document, operationName);
  const rootType = schema.getSubscriptionType();
  if (!operation || !rootType) {
    throw badRequest("The document has no such subscription.");
  }

  const definitions = operation.variableDefinitions ?? [];
  const { coerced, errors } = getVariableValues(schema, definitions, variableValues ?? {});
  if (errors) {
    throw badRequest(errors.map((error) => error.message).join(" "));
  }

  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  const byName = Object.fromEntries(fragments.map((node) => [node.name.value, node]));
  const [nodes = []] = collectFields(
    schema,
    byName,
    coerced,
    rootType,
    operation.selectionSet,
  ).values();
  const [first] = nodes;
  const definition = first && rootType.getFields()[first.name.value];
  if (!first || !definition) {
    throw badRequest("The subscription selects no field.");
  }

  return {
    name: definition.name,
    args: getArgumentValues(definition, first, coerced),
    toQuery(target) {
      const template = queryTemplate(target);
      const variableDefinitions = [
        ...definitions,
        ...(template.operation.variableDefinitions ?? []),
      ];
      const fields = nodes.map(({ alias, name, selectionSet }) => ({
        ...template.field,
        alias: alias ?? name,
        selectionSet,
      }));
      return printQuery({ ...operation, variableDefinitions }, fragments, fields);
    },
  };
}
