export type { AuditEntry as FlagChange } from "../common/index.ts";
export type { Override as FlagOverride } from "./evaluation.ts";
export type { Flag } from "./flags.ts";
