import { deleteExpiredAttempts, type Subgraph } from "../common/index.ts";
import { deleteExpiredCredentials } from "./credentials.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export { authenticate, createApiToken } from "./credentials.ts";
export {
  createFirstAdmin,
  createUser,
  type FirstAdmin,
  resetPassword,
  userWithEmail,
} from "./users.ts";

export const accounts: Subgraph = {
  name: "accounts",
  resolvers,
  createLoaders,
  access: {
    "Query.viewer": "public",
    "Query.isSignUpEnabled": "public",
    "Query.users": "user:manage",
    "Mutation.signUp": "public",
    "Mutation.signIn": "public",
    "Mutation.signOut": "account:manage-own",
    "Mutation.passwordChange": "account:manage-own",
    "Mutation.apiTokenCreate": "account:manage-own",
    "Mutation.apiTokenRevoke": "account:manage-own",
    "Mutation.accountDelete": "account:manage-own",
    "Mutation.userCreate": "user:manage",
    "Mutation.userRolesSet": "user:manage",
    "Mutation.userDisable": "user:manage",
    "Mutation.userEnable": "user:manage",
    User: "account:manage-own",
    "User.dataExport": "owner",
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
