import { expect, test } from "vitest";
import { bucketOf, evaluatorFor, type FlagRules } from "./evaluation.ts";

const FLAG: FlagRules = {
  key: "trial",
  type: "VARIANT",
  isEnabled: true,
  rollout: 50,
  variants: [
    { name: "plum", weight: 1 },
    { name: "teal", weight: 3 },
  ],
  countries: [],
  roles: [],
  environments: [],
  dependsOn: [],
  expiresAt: null,
  overrides: [],
};

function variantsUnder(flag: FlagRules) {
  return Array.from({ length: 8000 }, (_, id) => {
    const subject = { id: String(id), country: null, roles: [], environment: "production" };
    return evaluatorFor([flag], subject, new Date())(flag.key).variant;
  });
}

test("buckets are those of Unleash", () => {
  expect([bucketOf("gr1", "123"), bucketOf("groupX", "999")]).toEqual([73, 25]);
});

test("variants go by weight, whatever the rollout", () => {
  const variants = variantsUnder(FLAG);
  const shareOf = (name: string | null) =>
    variants.filter((each) => each === name).length / variants.length;
  expect(shareOf(null)).toBeCloseTo(0.5, 1);
  expect(shareOf("plum") / (1 - shareOf(null))).toBeCloseTo(0.25, 1);
});

test("a wider rollout takes nobody's variant away", () => {
  const wider = variantsUnder({ ...FLAG, rollout: 80 });
  expect(
    variantsUnder(FLAG).filter((variant, id) => variant !== null && variant !== wider[id]),
  ).toEqual([]);
});
