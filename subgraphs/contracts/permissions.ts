export const ROLES = ["USER", "MODERATOR", "CURATOR", "ADMIN"] as const;
export type Role = (typeof ROLES)[number];

/** Every permission, with the roles that hold it. Admins hold them all. */
const ROLES_BY_PERMISSION = {
  "account:manage-own": ["USER"],
  "journal:keep": ["USER"],
  "scan:record": ["USER"],
  "scan:read-own": ["USER"],
  "scan:read-all": ["MODERATOR", "CURATOR"],
  "submission:create": ["USER"],
  "submission:review": ["MODERATOR"],
  "submission:accept-own": [],
  "conflict:resolve": ["CURATOR"],
  "product:edit": ["CURATOR"],
  "word:teach": ["CURATOR"],
  "history:read": ["MODERATOR", "CURATOR"],
  "data-health:read": ["MODERATOR", "CURATOR"],
  "import:manage": ["CURATOR"],
  "store:manage": ["CURATOR"],
  "reference-data:edit": [],
  "flag:manage": [],
  "job:manage": [],
  "audit:read": [],
  "user:manage": [],
} as const satisfies Record<`${string}:${string}`, readonly Role[]>;

export type Permission = keyof typeof ROLES_BY_PERMISSION;

export function hasPermission(roles: readonly Role[], permission: Permission): boolean {
  const allowedRoles: readonly Role[] = ROLES_BY_PERMISSION[permission];
  return roles.some((role) => role === "ADMIN" || allowedRoles.includes(role));
}
