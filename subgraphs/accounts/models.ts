export type { AuditEntry, FailedJob } from "../common/index.ts";
export type { User } from "./users.ts";
