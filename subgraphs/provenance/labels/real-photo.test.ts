import { expect, test } from "vitest";
import { lacksRealData } from "../../common/test/real-data.ts";
import { mark } from "./test/accuracy.ts";
import { realCases } from "./test/real-cases.ts";

// One photo, as each takes seconds. `npm run measure:labels` reads them all.
test.skipIf(lacksRealData)("a real panel on a curved can is read whole", async () => {
  const can = realCases().filter(({ name }) => name.startsWith("0011110815330"));
  expect(await Promise.all(can.map(mark))).toMatchObject([{ wrong: [], missing: [] }]);
});
