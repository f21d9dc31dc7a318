import type { ApolloServerPlugin } from "@apollo/server";
import {
  type DocumentNode,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionSetNode,
} from "graphql";

/** How an execution tells the response cache whether its response may be cached. */
export interface CacheDecision {
  /** Set after execution, if the response may be cached. */
  isCacheable: boolean;
  /** Called before execution, if the operation is one whose response is never cached. */
  skipCache: () => void;
}

/** Whether an operation is a query that starts only from the given root fields. */
function queriesOnly(
  rootFields: ReadonlySet<string>,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): boolean {
  const unvisited = new Map(
    document.definitions
      .filter((node) => node.kind === Kind.FRAGMENT_DEFINITION)
      .map((fragment) => [fragment.name.value, fragment.selectionSet]),
  );

  function isAllowed({ selections }: SelectionSetNode): boolean {
    return selections.every((selection) => {
      if (selection.kind === Kind.INLINE_FRAGMENT) {
        return isAllowed(selection.selectionSet);
      }
      const name = selection.name.value;
      if (selection.kind === Kind.FIELD) {
        return name.startsWith("__") || rootFields.has(name);
      }
      const fragment = unvisited.get(name);
      unvisited.delete(name);
      return !fragment || isAllowed(fragment);
    });
  }

  return operation.operation === OperationTypeNode.QUERY && isAllowed(operation.selectionSet);
}

/** Marks a response as cacheable if it comes only from cacheable root fields and has no errors. */
export function cacheDecisionPlugin(
  rootFields: readonly string[],
): ApolloServerPlugin<{ cacheDecision?: CacheDecision }> {
  const cacheable = new Set(rootFields);
  return {
    async requestDidStart({ contextValue: { cacheDecision } }) {
      let isCacheableQuery = false;
      return (
        cacheDecision && {
          async didResolveOperation({ document, operation }) {
            isCacheableQuery =
              operation !== undefined && queriesOnly(cacheable, document, operation);
            if (!isCacheableQuery) {
              cacheDecision.skipCache();
            }
          },
          async willSendResponse({ errors }) {
            cacheDecision.isCacheable = isCacheableQuery && !errors?.length;
          },
        }
      );
    },
  };
}
