import { hash, randomBytes } from "node:crypto";
import { InputError, isUuid, requireText } from "../../lib/base/index.ts";
import {
  type Actor,
  advisoryLock,
  audit,
  createRowCache,
  type Database,
  type Prisma,
  type Queryable,
  type TableVersions,
  transact,
  type Transaction,
} from "../../lib/platform/index.ts";
import { type Identity, publish, type Viewer } from "../contracts/index.ts";

export type Credential = Prisma.CredentialModel;

interface IssuedToken {
  token: string;
  credential: Credential;
}

const MAX_API_TOKENS = 50;

/** A token is 256 random bits, so a fast hash protects it as well as a slow one would. */
function digestOf(token: string): string {
  return hash("sha256", token);
}

export function unexpiredFilter(): Prisma.CredentialWhereInput {
  return { OR: [{ expiresAt: null }, { expiresAt: { gt: new Date() } }] };
}

export async function issueCredential(
  db: Queryable,
  details: Pick<Credential, "userId" | "kind" | "name" | "expiresAt">,
): Promise<IssuedToken> {
  const token = `pvd_${randomBytes(32).toString("base64url")}`;
  const credential = await db.credential.create({ data: { ...details, digest: digestOf(token) } });
  return { token, credential };
}

async function findIdentity(db: Queryable, digest: string): Promise<Identity | null> {
  const [row] = await db.$queryRaw<(Omit<Identity, "expiresAt"> & { expiresAt: Date | null })[]>`
    SELECT u.id AS "userId", u.roles::text[], c.id AS "credentialId", c.expires_at AS "expiresAt"
    FROM accounts.credential c JOIN accounts."user" u ON u.id = c.user_id
    WHERE c.digest = ${digest} AND NOT u.is_disabled`;
  return row ? { ...row, expiresAt: row.expiresAt?.getTime() ?? null } : null;
}

const identityCache = createRowCache<string, Identity | null>("people", 10_000);

/** Returns the token's owner, or null when the token is unknown, expired or revoked. */
export async function authenticate(
  db: Queryable,
  token: string,
  tableVersions?: TableVersions,
): Promise<Identity | null> {
  const digest = digestOf(token);
  const identity = await identityCache.load({ tableVersions }, digest, () =>
    findIdentity(db, digest),
  );
  if (!identity) {
    // Unknown tokens are not cached, because a stream of made-up ones would evict the real ones.
    identityCache.entriesFor({ tableVersions }).delete(digest);
  }
  return (identity?.expiresAt ?? Infinity) > Date.now() ? identity : null;
}

/** Deletes those of a user's credentials that match, and closes the sockets that use them. */
export async function revokeCredentials(
  tx: Transaction,
  userId: string,
  match: Prisma.CredentialWhereInput,
): Promise<void> {
  const revoked = await tx.credential.findMany({ where: { ...match, userId } });
  await tx.credential.deleteMany({ where: { ...match, userId } });
  for (const { id } of revoked) {
    await publish(tx, "access.revoked", { userId, credentialIds: [id] });
  }
}

/** What staff do to their own accounts is audited. Other users leave no entry. */
export function actorIfStaff(identity: Identity): Actor | undefined {
  return identity.roles.some((role) => role !== "USER") ? identity : undefined;
}

/** It is audited if there is an `actor`. */
export async function createApiToken(
  db: Database,
  userId: string,
  { name, expiresAt = null }: { name: string; expiresAt?: Date | null },
  actor?: Actor,
): Promise<IssuedToken> {
  const details = { userId, kind: "API_TOKEN", name: requireText(name, 100, ["name"]) } as const;
  if (expiresAt && expiresAt <= new Date()) {
    throw new InputError("INVALID_INPUT", "expiresAt must be in the future.", ["expiresAt"]);
  }
  return transact(db, async (tx) => {
    await advisoryLock(tx, `api-tokens:${userId}`);
    const where = { userId, kind: details.kind, ...unexpiredFilter() };
    if ((await tx.credential.count({ where })) >= MAX_API_TOKENS) {
      const message = `A user may have ${MAX_API_TOKENS} API tokens; revoke one first.`;
      throw new InputError("INVALID_INPUT", message);
    }
    if (actor) {
      const after = { token: details.name, expiresAt };
      await audit(tx, actor, "apiTokenCreate", ["user", userId], { after });
    }
    return issueCredential(tx, { ...details, expiresAt });
  });
}

export function revokeApiToken(db: Database, viewer: Viewer, id: string): Promise<Credential> {
  const identity = viewer.require("account:manage-own");
  return transact(db, async (tx) => {
    const token =
      isUuid(id) && (await tx.credential.findUnique({ where: { id, kind: "API_TOKEN" } }));
    if (!token || (token.userId !== identity.userId && !viewer.can("user:manage"))) {
      throw new InputError("NOT_FOUND", "You have no API token with this id.", ["id"]);
    }
    if (actorIfStaff(identity)) {
      const before = { id, token: token.name };
      await audit(tx, identity, "apiTokenRevoke", ["user", token.userId], { before });
    }
    await revokeCredentials(tx, token.userId, { id });
    return token;
  });
}

export async function deleteExpiredCredentials(db: Queryable): Promise<void> {
  await db.credential.deleteMany({ where: { expiresAt: { lt: new Date() } } });
}
