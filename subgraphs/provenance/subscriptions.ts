import { parseCountry, requireCount } from "../../lib/base/index.ts";
import type { Events, SubscriptionField } from "../contracts/index.ts";
import { viewerPreferences } from "../preferences/index.ts";

const MAX_WATCHED_PRODUCTS = 1000;

export const productChanged: SubscriptionField<"products.changed"> = {
  topic: "products.changed",
  queryField: "productChange",
  isSharedBetweenViewers: true,
  open(args) {
    const ids = requireCount(
      args["productIds"] as string[],
      [1, MAX_WATCHED_PRODUCTS],
      ["productIds"],
    );
    const watched = new Set(ids.map(Number));
    const givenCountry = parseCountry(args["country"] as string | undefined);
    const forWatched = ({ changes }: Events["products.changed"]): typeof changes =>
      changes.filter(([productId]) => watched.has(productId));
    return {
      idsIn: (event) => [...new Set(forWatched(event).map(([, changeId]) => String(changeId)))],
      async isWanted(event, id, scope) {
        const limits = forWatched(event)
          .filter(([, changeId]) => String(changeId) === id)
          .map(([, , limit]) => limit);
        if (limits.includes(undefined)) {
          return true;
        }
        const country = givenCountry ?? (await viewerPreferences(scope)).country ?? "";
        return limits.some((limit) =>
          limit?.only ? limit.only === country : !limit?.except?.includes(country),
        );
      },
    };
  },
};

export const conflictChanged: SubscriptionField<"conflicts.changed"> = {
  topic: "conflicts.changed",
  queryField: "conflict",
  open: () => ({ idsIn: ({ conflictIds }) => conflictIds.map(String) }),
};

export const submissionChanged: SubscriptionField<"submission.changed"> = {
  topic: "submission.changed",
  queryField: "submission",
  open(_, viewer) {
    const { userId } = viewer.require("submission:create");
    return {
      idsIn: ({ submissionId, submitterId }) =>
        submitterId === userId || viewer.can("submission:review") ? [String(submissionId)] : [],
    };
  },
};

export const scanLookedUp: SubscriptionField<"scan.looked-up"> = {
  topic: "scan.looked-up",
  queryField: "scan",
  open(_, viewer) {
    const viewerId = viewer.require("scan:read-own").userId;
    return {
      idsIn: ({ scanId, userId }) =>
        userId === viewerId || viewer.can("scan:read-all") ? [scanId] : [],
    };
  },
};
