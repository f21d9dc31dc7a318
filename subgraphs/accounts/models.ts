export type { AuditEntry, FailedJob } from "../../lib/platform/index.ts";
export type { User } from "./users.ts";
