import { randomBytes } from "node:crypto";
import { z } from "zod";
import { enumInWords, InputError, isUuid, listInWords, quote } from "../../lib/base/index.ts";
import {
  type Actor,
  advisoryLock,
  audit,
  type Database,
  defineRevisions,
  isUniqueViolation,
  type Page,
  type PageArguments,
  type Prisma,
  type Queryable,
  readPaging,
  transact,
  type Transaction,
} from "../../lib/platform/index.ts";
import { publish, type Role, ROLES } from "../contracts/index.ts";
import { revokeCredentials } from "./credentials.ts";
import { hashPassword } from "./password.ts";

export type User = Prisma.UserModel;

export interface FirstAdmin {
  email: string;
  password: string;
}

const FIRST_ADMIN_EMAIL = "admin@provender.local";
const EMAIL = z.email({ pattern: z.regexes.unicodeEmail }).max(254);

export function normaliseEmail(email: string): string {
  return email.trim().normalize("NFC").toLowerCase();
}

function withUserRole(roles: readonly Role[]): Role[] {
  return ROLES.filter((role) => role === "USER" || roles.includes(role));
}

export async function createUser(
  db: Queryable,
  details: { email: string; password: string; roles: readonly Role[] },
): Promise<User> {
  const email = normaliseEmail(details.email);
  if (!EMAIL.safeParse(email).success) {
    throw new InputError("INVALID_INPUT", `${quote(email)} is not an email address.`, ["email"]);
  }
  const passwordHash = await hashPassword(details.password);
  try {
    return await db.user.create({
      data: { email, passwordHash, roles: withUserRole(details.roles) },
    });
  } catch (error) {
    if (isUniqueViolation(error)) {
      throw new InputError("ALREADY_EXISTS", `${email} already has an account.`, ["email"]);
    }
    throw error;
  }
}

/** Creates a user on behalf of an admin or an operator, and records that in the audit trail. */
export function addUser(
  db: Database,
  actor: Actor,
  details: Parameters<typeof createUser>[1],
): Promise<User> {
  return transact(db, async (tx) => {
    const user = await createUser(tx, details);
    await audit(tx, actor, "userCreate", ["user", user.id], { after: { roles: user.roles } });
    return user;
  });
}

/** Makes an admin with a random password, unless there is an admin already. */
export function createFirstAdmin(db: Database): Promise<FirstAdmin | undefined> {
  return transact(db, async (tx) => {
    await advisoryLock(tx, "admins");
    const where = { OR: [{ roles: { has: "ADMIN" as const } }, { email: FIRST_ADMIN_EMAIL }] };
    if (await tx.user.findFirst({ where })) {
      return undefined;
    }
    const admin = { email: FIRST_ADMIN_EMAIL, password: randomBytes(12).toString("hex") };
    await createUser(tx, { ...admin, roles: ["ADMIN"] });
    return admin;
  });
}

export async function userWithEmail(db: Queryable, email: string): Promise<User> {
  const user = await db.user.findUnique({ where: { email: normaliseEmail(email) } });
  if (!user) {
    throw new InputError("NOT_FOUND", `No user has the email ${quote(email)}.`, ["email"]);
  }
  return user;
}

export async function userWithId(db: Queryable, id: string, field = ["id"]): Promise<User> {
  const user = isUuid(id) && (await db.user.findUnique({ where: { id } }));
  if (!user) {
    throw new InputError("NOT_FOUND", "No user has this id.", field);
  }
  return user;
}

/** The ids, of these, of the accounts that are disabled. */
export async function disabledAmong(db: Queryable, ids: readonly string[]): Promise<Set<string>> {
  const where = { id: { in: [...ids] }, isDisabled: true };
  return new Set((await db.user.findMany({ where, select: { id: true } })).map(({ id }) => id));
}

export async function listUsers(
  db: Queryable,
  { search, ...page }: PageArguments & { search?: string | null },
): Promise<Page<User>> {
  const { after, take, pageOf } = readPaging(page, "users", z.string());
  const contains = normaliseEmail(search ?? "").replace(/[\\%_]/g, "\\$&");
  const users = await db.user.findMany({
    where: { email: { contains, gt: after } },
    orderBy: { email: "asc" },
    take,
  });
  return pageOf(users, (user) => user.email);
}

/** Call before a user stops being an active admin, so that one always remains. */
export async function requireAnotherAdmin(tx: Transaction, userId: string): Promise<void> {
  await advisoryLock(tx, "admins");
  const admins = await tx.user.findMany({
    where: { roles: { has: "ADMIN" }, isDisabled: false },
    take: 2,
  });
  if (admins.length === 1 && admins[0]?.id === userId) {
    throw new InputError("INVALID_INPUT", "This is the only admin; appoint another first.");
  }
}

export const roleRevisions = defineRevisions<{ roles: readonly string[] }>("account", {
  roles: { label: "the list of roles", describe: (roles) => listInWords(roles.map(enumInWords)) },
});

export function setRoles(
  db: Database,
  actor: Actor,
  { id, roles: wanted, revision }: { id: string; roles: readonly Role[]; revision?: string | null },
): Promise<User> {
  const roles = withUserRole(wanted);
  return transact(db, async (tx) => {
    await advisoryLock(tx, "admins");
    const before = await userWithId(tx, id);
    if (roles.join() === before.roles.join()) {
      return before;
    }
    roleRevisions.requireUnchanged(revision, before);
    if (!roles.includes("ADMIN")) {
      await requireAnotherAdmin(tx, id);
    }
    await audit(tx, actor, "userRolesSet", ["user", id], {
      before: { roles: before.roles },
      after: { roles },
    });
    await publish(tx, "access.revoked", { userId: id, credentialIds: "all" });
    return tx.user.update({ where: { id }, data: { roles } });
  });
}

export function setDisabled(
  db: Database,
  actor: Actor,
  id: string,
  isDisabled: boolean,
): Promise<User> {
  return transact(db, async (tx) => {
    const before = await userWithId(tx, id);
    if (before.isDisabled === isDisabled) {
      return before;
    }
    if (isDisabled) {
      await requireAnotherAdmin(tx, id);
      await revokeCredentials(tx, id, {});
    }
    await audit(tx, actor, isDisabled ? "userDisable" : "userEnable", ["user", id]);
    return tx.user.update({ where: { id }, data: { isDisabled } });
  });
}

/**
 * Sets a password and ends the user's sessions, except `keptCredentialId`. It is audited if there
 * is an `actor`.
 */
export async function resetPassword(
  db: Database,
  id: string,
  password: string,
  { actor, keptCredentialId }: { actor: Actor | undefined; keptCredentialId?: string },
): Promise<User> {
  const passwordHash = await hashPassword(password, ["newPassword"]);
  return transact(db, async (tx) => {
    await userWithId(tx, id);
    if (actor) {
      await audit(tx, actor, "userPasswordReset", ["user", id]);
    }
    await revokeCredentials(tx, id, { kind: "SESSION", id: { not: keptCredentialId } });
    return tx.user.update({ where: { id }, data: { passwordHash } });
  });
}
