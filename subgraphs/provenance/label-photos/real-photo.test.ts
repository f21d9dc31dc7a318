import { expect, test } from "vitest";
import { gradeLabel } from "../../../test/support/label-photos/accuracy.ts";
import { realCases } from "../../../test/support/label-photos/real-cases.ts";
import { lacksRealData } from "../../../test/support/real-data.ts";

// This reads only one photo, as each takes seconds. `npm run measure:labels` reads them all.
test.skipIf(lacksRealData)("a real panel on a curved can is read whole", async () => {
  const can = realCases().filter(({ name }) => name.startsWith("0011110815330"));
  expect(await Promise.all(can.map(gradeLabel))).toMatchObject([{ wrong: [], missing: [] }]);
});
