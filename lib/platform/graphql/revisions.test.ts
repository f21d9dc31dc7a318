import { expect, test } from "vitest";
import { defineRevisions, NO_REVISION } from "./revisions.ts";

const seen = { description: "Old", percent: 25, countries: ["PL"] };

const revisions = defineRevisions<typeof seen>("flag", {
  description: "the description",
  percent: { label: "the rollout", describe: (percent) => `${percent}%` },
  countries: "the list of countries",
});

const revision = revisions.of(seen);
const current = { ...seen, percent: 5 };

test("a stale form's untouched fields leave another person's change alone", () => {
  const changes = revisions.changesIn({ ...seen, description: "New" }, revision, current);
  expect(changes).toEqual({ description: "New" });
});

test("two different changes to one field are refused, with every difference", () => {
  const now = { ...current, countries: [] };
  expect(() => revisions.changesIn({ percent: 50 }, revision, now)).toThrow(
    "This flag has changed since you saw it: the rollout is now 5%; " +
      "the list of countries is now empty. Nothing was changed.",
  );
});

test("the same change twice is no conflict", () => {
  expect(revisions.changesIn({ percent: 5 }, revision, current)).toEqual({ percent: 5 });
});

test("a write with no revision is taken whole", () => {
  expect(revisions.changesIn(seen, null, current)).toEqual(seen);
  expect(() => revisions.requireUnchanged(undefined, current)).not.toThrow();
});

test("an action is refused after any change", () => {
  expect(() => revisions.requireUnchanged(revision, { ...seen })).not.toThrow();
  expect(() => revisions.requireUnchanged(revision, current)).toThrow("the rollout is now 5%");
  expect(() => revisions.requireUnchanged(revision, undefined)).toThrow("has been deleted");
});

test("adding what someone else has added is refused", () => {
  expect(revisions.changesIn(seen, NO_REVISION, undefined)).toEqual(seen);
  expect(() => revisions.changesIn(seen, NO_REVISION, current)).toThrow("exists already");
});
