import { InputError } from "../../lib/base/index.ts";

export interface IdsWithRevisions<Revision> {
  ids: readonly string[];
  revisions?: readonly Revision[] | null;
}

/** The revision that a bulk mutation was given for one of its ids, if it was given any. */
export function revisionFor<Revision>(
  { ids, revisions }: IdsWithRevisions<Revision>,
  id: string,
): Revision | undefined {
  if (revisions && revisions.length !== ids.length) {
    throw new InputError("INVALID_INPUT", "Give one revision for each id.", ["revisions"]);
  }
  return revisions?.[ids.indexOf(id)];
}
