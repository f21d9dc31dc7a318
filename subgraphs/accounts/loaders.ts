import { isUuid } from "../../lib/base/index.ts";
import { listLoader, type Loader, rowLoader } from "../../lib/platform/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type Credential, unexpiredFilter } from "./credentials.ts";
import type { User } from "./users.ts";

interface Loaders {
  user: Loader<string, User | null>;
  apiTokens: Loader<string, Credential[]>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders({ db }: RequestScope): Loaders {
  return {
    user: rowLoader(
      (ids) => db.user.findMany({ where: { id: { in: ids.filter(isUuid) } } }),
      (user) => user.id,
    ),
    apiTokens: listLoader(
      (userIds) =>
        db.credential.findMany({
          where: { userId: { in: userIds }, kind: "API_TOKEN", ...unexpiredFilter() },
          orderBy: { createdAt: "desc" },
        }),
      (token) => token.userId,
    ),
  };
}
