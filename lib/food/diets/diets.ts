export type Verdict = "YES" | "NO" | "MAYBE" | "UNKNOWN";

export type Diet = "NONE" | "VEGETARIAN" | "VEGAN";

export const HEALTH_CONDITIONS = ["DIABETES", "HYPERTENSION", "WEIGHT_LOSS"] as const;
export type HealthCondition = (typeof HEALTH_CONDITIONS)[number];
