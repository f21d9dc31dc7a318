import {
  type DocumentNode,
  getOperationAST,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from "graphql";
import { type Estimator, buildCostEstimator, type Variables } from "./cost.ts";
import { checkDocumentSize } from "./document-size.ts";
import { LIMITS, LimitExceededError } from "./limits.ts";

export interface Operation {
  schema: GraphQLSchema;
  document: DocumentNode;
  operationName?: string | null;
  variableValues?: Variables | null;
}

/** Cost estimators by document. Only a document that is within the size limits has an entry. */
const estimators = new WeakMap<DocumentNode, Map<OperationDefinitionNode, Estimator>>();

function nestsDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) {
    return false;
  }
  return depth === 0 || Object.values(value).some((inner) => nestsDeeperThan(depth - 1, inner));
}

/** Throws `LimitExceededError` for a document that is too large to estimate. */
export function operationCost({
  schema,
  document,
  operationName,
  variableValues,
}: Operation): number {
  let byOperation = estimators.get(document);
  if (!byOperation) {
    checkDocumentSize(document);
    byOperation = new Map();
    estimators.set(document, byOperation);
  }
  const operation = getOperationAST(document, operationName);
  if (!operation) {
    return 0;
  }
  const estimate = byOperation.get(operation) ?? buildCostEstimator(schema, document, operation);
  byOperation.set(operation, estimate);
  return estimate(variableValues ?? {});
}

/** The first limit that an operation exceeds, if any. Call it before validation. */
export function findExceededLimit(operation: Operation): LimitExceededError | undefined {
  // The object that holds the variables is one level.
  if (nestsDeeperThan(LIMITS.valueDepth + 1, operation.variableValues)) {
    return new LimitExceededError("valueDepth");
  }
  try {
    const cost = operationCost(operation);
    return cost > LIMITS.cost ? new LimitExceededError("cost", { cost }) : undefined;
  } catch (error) {
    if (error instanceof LimitExceededError) {
      return error;
    }
    throw error;
  }
}
