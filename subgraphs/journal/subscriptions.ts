import type { SubscriptionField } from "../contracts/index.ts";

export const alertRaised: SubscriptionField<"alert.raised"> = {
  topic: "alert.raised",
  queryField: "alert",
  open(_, viewer) {
    const own = viewer.require("journal:keep").userId;
    return { idsIn: ({ userId, alertId }) => (userId === own ? [alertId] : []) };
  },
};

export const heartRatesRecorded: SubscriptionField<"heart-rates.recorded"> = {
  topic: "heart-rates.recorded",
  queryField: "heartRates",
  queryArgument: ["interval", "String!"],
  open(_, viewer) {
    const own = viewer.require("journal:keep").userId;
    return { idsIn: ({ userId, interval }) => (userId === own ? [interval] : []) };
  },
};
