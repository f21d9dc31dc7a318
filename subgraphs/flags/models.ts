export type { AuditEntry as FlagChange } from "../../lib/platform/index.ts";
export type { Override as FlagOverride } from "./evaluation.ts";
export type { Flag } from "./flags.ts";
