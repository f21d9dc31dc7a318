import { AccessError } from "../../lib/base/index.ts";
import type { Access, Subgraph, Viewer } from "../contracts/index.ts";

/** The access rule of a root field or an entity. There is no default: a missing rule throws. */
export function accessRuleFor(subgraph: Subgraph, coordinate: string): Access {
  const access = subgraph.access[coordinate];
  if (!access) {
    throw new Error(`The ${subgraph.name} subgraph states no access for ${coordinate}.`);
  }
  return access;
}

export function checkAccess(access: Access, viewer: Viewer, parent?: { id?: unknown }): void {
  if (access === "public") {
    return;
  }
  if (access !== "owner") {
    viewer.require(access);
  } else if (viewer.require("account:manage-own").userId !== parent?.id) {
    throw new AccessError("FORBIDDEN", "Only its owner may read this.");
  }
}
