import { randomUUID } from "node:crypto";

type Path = "direct" | "relayed";

/**
 * Finds the moment when a gateway can change from its own feed to a leader's with no event lost or
 * repeated. Both carry the same events in the same order, so a marker is sent among them, and the
 * moment comes when both have got equally far past it.
 */
export interface Handover {
  marker: string;
  /** Notes an event that came by one path. True when the paths are level. */
  pass: (path: Path, payload: string) => boolean;
}

export function beginHandover(): Handover {
  const marker = JSON.stringify({ topic: "marker", event: randomUUID() });
  const past: Partial<Record<Path, number>> = {};
  return {
    marker,
    pass(path, payload) {
      if (payload === marker) {
        past[path] = 0;
      } else if (past[path] !== undefined) {
        past[path] += 1;
      }
      return past.direct !== undefined && past.direct === past.relayed;
    },
  };
}
