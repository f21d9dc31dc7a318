import * as fc from "fast-check";
import { expect, test } from "vitest";
import { beginHandover } from "./handover.ts";

test("however the two paths race, a handover loses no event and repeats none", async () => {
  const race = fc.array(fc.constantFrom("direct", "relayed"), { maxLength: 40 });
  await fc.assert(
    fc.property(fc.nat(8), fc.nat(8), fc.nat(8), race, (before, after, joinedAt, turns) => {
      const { marker, pass } = beginHandover();
      const numbered = (count: number, name: string) =>
        Array.from({ length: count }, (_, place) => name + place);
      const events = [...numbered(before, "before"), marker, ...numbered(after, "after")];
      const left = { direct: [...events], relayed: events.slice(Math.min(joinedAt, before)) };
      const rest = events.flatMap(() => ["direct", "relayed"] as const);

      const delivered: string[] = [];
      const isHandedOver = [...turns, ...rest].some((path) => {
        const payload = left[path].shift();
        if (payload && path === "direct") {
          delivered.push(payload);
        }
        return payload !== undefined && pass(path, payload);
      });
      expect(isHandedOver).toBe(true);
      expect([...delivered, ...left.relayed]).toEqual(events);
    }),
    { seed: 8, numRuns: 500 },
  );
});
