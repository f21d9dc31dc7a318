import { spawnSync } from "node:child_process";
import path from "node:path";
import { expect, test } from "vitest";

test("a recorded release is not recorded again", () => {
  const script = path.join(import.meta.dirname, "main.ts");
  expect(spawnSync(process.execPath, [script, "2b63128"], { encoding: "utf8" })).toMatchObject({
    status: 1,
    stderr: "Release 2b63128 is already recorded, and a record is never replaced.\n",
  });
});
