import { audit, keepActorName, transact } from "../../lib/platform/index.ts";
import type { RequestScope, Services } from "../contracts/index.ts";
import { actorIfStaff, revokeCredentials } from "./credentials.ts";
import { confirmPassword } from "./sign-in.ts";
import { requireAnotherAdmin, type User } from "./users.ts";

/** Everything that any subgraph holds about the user, without the password hash or any token. */
export async function exportAccount({ db, hooks }: Services, user: User): Promise<object> {
  const { id, email, roles, createdAt } = user;
  const credentials = await db.credential.findMany({
    where: { userId: id },
    select: { kind: true, name: true, createdAt: true, expiresAt: true },
  });

  const document: Record<string, unknown> = {
    account: { id, email, roles, createdAt, credentials },
  };
  for (const part of hooks.flatMap(({ personalData }) => personalData ?? [])) {
    document[part.name] = await part.export(db, id);
  }
  return document;
}

export async function deleteAccount(scope: RequestScope, password: string): Promise<string> {
  const { id, email } = await confirmPassword(scope, password, ["password"]);
  const actor = actorIfStaff(scope.viewer.require("account:manage-own"));
  await transact(scope.db, async (tx) => {
    await requireAnotherAdmin(tx, id);
    for (const { personalData } of scope.hooks) {
      await personalData?.erase(tx, id);
    }
    if (actor) {
      await audit(tx, actor, "accountDelete", ["user", id]);
    }
    await keepActorName(tx, id, email);
    await revokeCredentials(tx, id, {});
    await tx.user.deleteMany({ where: { id } });
  });
  return id;
}
