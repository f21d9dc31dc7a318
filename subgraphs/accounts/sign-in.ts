import { AccessError, InputError } from "../../lib/base/index.ts";
import {
  countAttempt,
  type Database,
  refundAttempt,
  type Throttle,
  transact,
} from "../../lib/platform/index.ts";
import type { Identity, RequestScope } from "../contracts/index.ts";
import { actorIfStaff, issueCredential, revokeCredentials } from "./credentials.ts";
import { verifyPassword } from "./password.ts";
import { createUser, normaliseEmail, resetPassword, type User, userWithId } from "./users.ts";

interface Session {
  token: string;
  expiresAt: Date;
  user: User;
}

/**
 * The tightest limit is per account and address, so that a stranger cannot lock the account's owner
 * out.
 */
const PER_ACCOUNT_AND_ADDRESS: Throttle = { name: "pair", attempts: 5, windowSeconds: 900 };
const PER_ACCOUNT: Throttle = { name: "account", attempts: 50, windowSeconds: 900 };
const PER_ADDRESS: Throttle = { name: "address", attempts: 100, windowSeconds: 900 };
const SIGN_UPS_PER_ADDRESS: Throttle = { name: "sign-up", attempts: 60, windowSeconds: 3600 };

/** Attempts are counted before the check, so that many at once cannot slip under the limit. */
async function checkPassword(
  scope: RequestScope,
  email: string,
  password: string,
  field: string[] | null,
): Promise<User> {
  const { address } = scope.viewer;
  const throttles: [Throttle, string][] = [
    [PER_ACCOUNT_AND_ADDRESS, `${address} ${email}`],
    [PER_ADDRESS, address],
    [PER_ACCOUNT, email],
  ];
  for (const [throttle, subject] of throttles) {
    await countAttempt(scope, throttle, subject);
  }

  const user = await scope.db.user.findUnique({ where: { email } });
  const matches = await verifyPassword(password, user?.passwordHash);
  if (!user || !matches) {
    throw new InputError("INVALID_CREDENTIALS", "The email or the password is wrong.", field);
  }
  if (user.isDisabled) {
    throw new InputError("INVALID_CREDENTIALS", "An admin has disabled this account.");
  }

  for (const [throttle, subject] of throttles) {
    await refundAttempt(scope, throttle, subject);
  }
  return user;
}

/** Checks the viewer's password again, for actions that a stolen token alone must not allow. */
export async function confirmPassword(
  scope: RequestScope,
  password: string,
  field: string[],
): Promise<User> {
  const { userId } = scope.viewer.require("account:manage-own");
  const { email } = await userWithId(scope.db, userId);
  return checkPassword(scope, email, password, field);
}

async function startSession({ db, settings }: RequestScope, user: User): Promise<Session> {
  const expiresAt = new Date(Date.now() + settings.SESSION_LIFETIME_SECONDS * 1000);
  const details = { userId: user.id, kind: "SESSION", name: "Sign-in", expiresAt } as const;
  const { token } = await issueCredential(db, details);
  return { token, expiresAt, user };
}

export async function signIn(
  scope: RequestScope,
  email: string,
  password: string,
): Promise<Session> {
  return startSession(scope, await checkPassword(scope, normaliseEmail(email), password, null));
}

export async function signUp(
  scope: RequestScope,
  email: string,
  password: string,
): Promise<Session> {
  if (!scope.settings.SIGN_UP_ENABLED) {
    throw new AccessError("FORBIDDEN", "Sign-up is turned off here; ask an admin for an account.");
  }
  await countAttempt(scope, SIGN_UPS_PER_ADDRESS, scope.viewer.address);
  return startSession(scope, await createUser(scope.db, { email, password, roles: [] }));
}

export async function signOut(db: Database, { userId, credentialId }: Identity): Promise<true> {
  await transact(db, (tx) => revokeCredentials(tx, userId, { id: credentialId }));
  return true;
}

export async function changePassword(
  scope: RequestScope,
  currentPassword: string,
  newPassword: string,
): Promise<User> {
  const { id } = await confirmPassword(scope, currentPassword, ["currentPassword"]);
  const owner = scope.viewer.require("account:manage-own");
  const options = { actor: actorIfStaff(owner), keptCredentialId: owner.credentialId };
  return resetPassword(scope.db, id, newPassword, options);
}
