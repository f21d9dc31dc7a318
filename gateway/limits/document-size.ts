import {
  type ASTNode,
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
  visit,
} from "graphql";
import { LIMITS, type OperationLimit, LimitExceededError } from "./limits.ts";

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

function checkLiteralDepth(document: DocumentNode): void {
  let depth = 0;
  const nesting = {
    enter() {
      depth += 1;
      if (depth > LIMITS.valueDepth) {
        throw new LimitExceededError("valueDepth");
      }
    },
    leave() {
      depth -= 1;
    },
  };
  visit(document, { ListValue: nesting, ObjectValue: nesting, ListType: nesting });
}

/** A position in the response. Validation compares every pair of selections at one position. */
interface ResponsePosition {
  depth: number;
  copies: number;
  fragments: number;
  children: Map<string, ResponsePosition>;
}

function newPosition(depth: number): ResponsePosition {
  return { depth, copies: 0, fragments: 0, children: new Map() };
}

/**
 * Throws `LimitExceededError` for a document that is too large to validate or plan. The document
 * may be invalid. Every selection counts towards the field limit, so the walk is bounded even if
 * fragments expand exponentially.
 */
export function checkDocumentSize(document: DocumentNode): void {
  const fragments = fragmentsOf(document);
  const visited = new Set<ASTNode>();
  const inProgress = new Set<ASTNode>();
  const total = { fields: 0, aliases: 0 };

  function walkFragment(
    fragment: FragmentDefinitionNode | undefined,
    position: ResponsePosition,
  ): void {
    // Validation refuses a fragment that is unknown, or that spreads itself.
    if (fragment && !inProgress.has(fragment)) {
      visited.add(fragment);
      inProgress.add(fragment);
      walk(fragment.selectionSet, position);
      inProgress.delete(fragment);
    }
  }

  function walk({ selections }: SelectionSetNode, position: ResponsePosition): void {
    for (const selection of selections) {
      requireWithin("fields", ++total.fields);
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        const child = position.children.get(key) ?? newPosition(position.depth + 1);
        position.children.set(key, child);
        total.aliases += selection.alias ? 1 : 0;
        requireWithin("aliases", total.aliases);
        // An alias is repeated in the response for every item of every list above it.
        requireWithin("aliasLength", selection.alias?.value.length ?? 0);
        requireWithin("depth", child.depth);
        requireWithin("repeats", ++child.copies);
        if (selection.selectionSet) {
          walk(selection.selectionSet, child);
        }
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        requireWithin("repeats", ++position.fragments);
        walk(selection.selectionSet, position);
      } else {
        requireWithin("repeats", ++position.fragments);
        walkFragment(fragments.get(selection.name.value), position);
      }
    }
  }

  checkLiteralDepth(document);
  for (const operation of document.definitions) {
    if (operation.kind === Kind.OPERATION_DEFINITION) {
      walk(operation.selectionSet, newPosition(0));
    }
  }
  for (const fragment of document.definitions) {
    if (fragment.kind === Kind.FRAGMENT_DEFINITION && !visited.has(fragment)) {
      walkFragment(fragment, newPosition(0));
    }
  }
}

function requireWithin(limit: OperationLimit, count: number): void {
  if (count > LIMITS[limit]) {
    throw new LimitExceededError(limit);
  }
}
