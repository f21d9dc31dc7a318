import type { ApolloServerPlugin } from "@apollo/server";
import {
  type DocumentNode,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  type SelectionSetNode,
} from "graphql";

/** What the response cache wants to hear of an execution. */
export interface Fate {
  /** Set when the answer may be kept. */
  isLasting: boolean;
  /** Called before execution when it will not be. */
  withhold: () => void;
}

/** Whether an operation is a query that starts only from the given root fields. */
function readsOnly(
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

/** An answer lasts when it comes from cacheable root fields alone, and nothing went wrong. */
export function judgeAnswers(rootFields: readonly string[]): ApolloServerPlugin<{ fate?: Fate }> {
  const cacheable = new Set(rootFields);
  return {
    async requestDidStart({ contextValue: { fate } }) {
      let isCacheable = false;
      return (
        fate && {
          async didResolveOperation({ document, operation }) {
            isCacheable = operation !== undefined && readsOnly(cacheable, document, operation);
            if (!isCacheable) {
              fate.withhold();
            }
          },
          async willSendResponse({ errors }) {
            fate.isLasting = isCacheable && !errors?.length;
          },
        }
      );
    },
  };
}
