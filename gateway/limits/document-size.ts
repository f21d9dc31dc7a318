import {
  type ASTNode,
  type DocumentNode,
  type FragmentDefinitionNode,
  Kind,
  type SelectionSetNode,
  visit,
} from "graphql";
import { LIMITS, type OperationLimit, OverLimit } from "./limits.ts";

export function fragmentsOf(document: DocumentNode): Map<string, FragmentDefinitionNode> {
  const fragments = document.definitions.filter((node) => node.kind === Kind.FRAGMENT_DEFINITION);
  return new Map(fragments.map((fragment) => [fragment.name.value, fragment]));
}

function checkLiterals(document: DocumentNode): void {
  let depth = 0;
  const nesting = {
    enter() {
      depth += 1;
      if (depth > LIMITS.valueDepth) {
        throw new OverLimit("valueDepth");
      }
    },
    leave() {
      depth -= 1;
    },
  };
  visit(document, { ListValue: nesting, ObjectValue: nesting, ListType: nesting });
}

/** A place in the answer. Validation compares every two selections that land on the same one. */
interface Place {
  depth: number;
  copies: number;
  fragments: number;
  children: Map<string, Place>;
}

function newPlace(depth: number): Place {
  return { depth, copies: 0, fragments: 0, children: new Map() };
}

/**
 * Throws `OverLimit` for a document that is too large to validate or plan. It may be invalid.
 * Every step counts as a field, so fragments that multiply end the walk as soon as any others.
 */
export function checkDocumentSize(document: DocumentNode): void {
  const fragments = fragmentsOf(document);
  const reached = new Set<ASTNode>();
  const open = new Set<ASTNode>();
  const total = { fields: 0, aliases: 0 };

  function walkFragment(fragment: FragmentDefinitionNode | undefined, place: Place): void {
    // Validation refuses a fragment that is unknown, or that spreads itself.
    if (fragment && !open.has(fragment)) {
      reached.add(fragment);
      open.add(fragment);
      walk(fragment.selectionSet, place);
      open.delete(fragment);
    }
  }

  function walk({ selections }: SelectionSetNode, place: Place): void {
    for (const selection of selections) {
      requireWithin("fields", ++total.fields);
      if (selection.kind === Kind.FIELD) {
        const key = (selection.alias ?? selection.name).value;
        const child = place.children.get(key) ?? newPlace(place.depth + 1);
        place.children.set(key, child);
        total.aliases += selection.alias ? 1 : 0;
        requireWithin("aliases", total.aliases);
        // An alias is repeated in the answer for every item of every list above it.
        requireWithin("aliasLength", selection.alias?.value.length ?? 0);
        requireWithin("depth", child.depth);
        requireWithin("repeats", ++child.copies);
        if (selection.selectionSet) {
          walk(selection.selectionSet, child);
        }
      } else if (selection.kind === Kind.INLINE_FRAGMENT) {
        requireWithin("repeats", ++place.fragments);
        walk(selection.selectionSet, place);
      } else {
        requireWithin("repeats", ++place.fragments);
        walkFragment(fragments.get(selection.name.value), place);
      }
    }
  }

  checkLiterals(document);
  for (const operation of document.definitions) {
    if (operation.kind === Kind.OPERATION_DEFINITION) {
      walk(operation.selectionSet, newPlace(0));
    }
  }
  for (const fragment of document.definitions) {
    if (fragment.kind === Kind.FRAGMENT_DEFINITION && !reached.has(fragment)) {
      walkFragment(fragment, newPlace(0));
    }
  }
}

function requireWithin(limit: OperationLimit, count: number): void {
  if (count > LIMITS[limit]) {
    throw new OverLimit(limit);
  }
}
