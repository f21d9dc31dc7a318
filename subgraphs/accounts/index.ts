import { deleteExpiredAttempts } from "../../lib/platform/index.ts";
import type { Subgraph } from "../contracts/index.ts";
import { deleteExpiredCredentials } from "./credentials.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export { authenticate, createApiToken } from "./credentials.ts";
export {
  addUser,
  createFirstAdmin,
  disabledAmong,
  type FirstAdmin,
  resetPassword,
  userWithEmail,
  userWithId,
} from "./users.ts";

export const accounts: Subgraph = {
  name: "accounts",
  resolvers,
  createLoaders,
  access: {
    "Query.viewer": "public",
    "Query.isSignUpEnabled": "public",
    "Query.user": "user:manage",
    "Query.users": "user:manage",
    "Query.auditTrail": "audit:read",
    "Query.auditActions": "audit:read",
    "Query.failedJobs": "job:manage",
    "Mutation.signUp": "public",
    "Mutation.signIn": "public",
    "Mutation.signOut": "account:manage-own",
    "Mutation.passwordChange": "account:manage-own",
    "Mutation.apiTokenCreate": "account:manage-own",
    "Mutation.apiTokenRevoke": "account:manage-own",
    "Mutation.accountDelete": "account:manage-own",
    "Mutation.userCreate": "user:manage",
    "Mutation.userRolesSet": "user:manage",
    "Mutation.userPasswordReset": "user:manage",
    "Mutation.userDisable": "user:manage",
    "Mutation.userEnable": "user:manage",
    "Mutation.jobRetry": "job:manage",
    "Mutation.jobDiscard": "job:manage",
    Person: "history:read",
    User: "account:manage-own",
    "User.dataExport": "owner",
  },
  hooks: {
    async describeUser(db, id) {
      return { roles: (await db.user.findUnique({ where: { id } }))?.roles };
    },
  },
  jobs: [
    {
      name: "delete-expired-access",
      cron: "17 * * * *",
      async run({ db }) {
        await deleteExpiredCredentials(db);
        await deleteExpiredAttempts(db);
      },
    },
  ],
};
