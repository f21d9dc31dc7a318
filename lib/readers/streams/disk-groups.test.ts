import { expect, test } from "vitest";
import { MIB } from "../limits.ts";
import { DiskGroups } from "./disk-groups.ts";

test("values come back with their key's others, in order, whatever their size", async () => {
  const entries = Array.from({ length: 5000 }, (_, index): [string, string] => [
    `key ${index % 37}`,
    `${index} żółw\n`.repeat(index % 1000 === 0 ? 10_000 : 3),
  ]);
  await using groups = await DiskGroups.open<[string, string]>(20 * MIB);
  for (const entry of entries) {
    await groups.add(entry[0], entry);
  }
  const found = await Array.fromAsync(groups.groups());
  expect(found).toHaveLength(37);
  expect(new Map(found.map((group) => [group[0][0], group]))).toEqual(
    Map.groupBy(entries, ([key]) => key),
  );
});
