import type { SubscriptionField } from "../contracts/index.ts";

export const alertRaised: SubscriptionField<"alert.raised"> = {
  topic: "alert.raised",
  queryField: "alert",
  open(_, viewer) {
    const viewerId = viewer.require("journal:keep").userId;
    return { idsIn: ({ userId, alertId }) => (userId === viewerId ? [alertId] : []) };
  },
};

export const heartRatesRecorded: SubscriptionField<"heart-rates.recorded"> = {
  topic: "heart-rates.recorded",
  queryField: "heartRates",
  queryArgument: ["interval", "String!"],
  open(_, viewer) {
    const viewerId = viewer.require("journal:keep").userId;
    return { idsIn: ({ userId, interval }) => (userId === viewerId ? [interval] : []) };
  },
};
