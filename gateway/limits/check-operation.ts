import {
  type DocumentNode,
  getOperationAST,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from "graphql";
import { type Measure, priceOperation, type Variables } from "./cost.ts";
import { checkDocumentSize } from "./document-size.ts";
import { LIMITS, OverLimit } from "./limits.ts";

export interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  operationName?: string | null;
  variableValues?: Variables | null;
}

/** Only a document that is within the limits on size has an entry. */
const prices = new WeakMap<DocumentNode, Map<OperationDefinitionNode, Measure>>();

function nestsDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) {
    return false;
  }
  return depth === 0 || Object.values(value).some((inner) => nestsDeeperThan(depth - 1, inner));
}

/** Throws `OverLimit` for a document that is too large to be priced. */
export function costOf({ schema, document, operationName, variableValues }: Operation): number {
  let known = prices.get(document);
  if (!known) {
    checkDocumentSize(document);
    known = new Map();
    prices.set(document, known);
  }
  const operation = getOperationAST(document, operationName);
  if (!operation) {
    return 0;
  }
  const price = known.get(operation) ?? priceOperation(schema, document, operation);
  known.set(operation, price);
  return price(variableValues ?? {});
}

/** The first limit that an operation passes, if any. Call it before validation. */
export function findExcess(operation: Operation): OverLimit | undefined {
  // The object that holds the variables is one level.
  if (nestsDeeperThan(LIMITS.valueDepth + 1, operation.variableValues)) {
    return new OverLimit("valueDepth");
  }
  try {
    const cost = costOf(operation);
    return cost > LIMITS.cost ? new OverLimit("cost", { cost }) : undefined;
  } catch (error) {
    if (error instanceof OverLimit) {
      return error;
    }
    throw error;
  }
}
