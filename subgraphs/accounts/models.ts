export type { AuditEntry } from "../common/index.ts";
export type { User } from "./users.ts";
