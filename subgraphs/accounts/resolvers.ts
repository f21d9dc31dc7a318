import { isUuid } from "../../lib/base/index.ts";
import {
  AUDIT_ACTIONS,
  auditActionLabel,
  discardJob,
  listAuditEntries,
  listFailedJobs,
  payload,
  payloadOf,
  retryJob,
} from "../../lib/platform/index.ts";
import { actorIfStaff, createApiToken, revokeApiToken } from "./credentials.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import { deleteAccount, exportAccount } from "./own-account.ts";
import { changePassword, signIn, signOut, signUp } from "./sign-in.ts";
import {
  addUser,
  listUsers,
  resetPassword,
  roleRevisions,
  setDisabled,
  setRoles,
} from "./users.ts";

export const resolvers: Resolvers = {
  Query: {
    viewer: (_, __, { viewer, loaders }) =>
      viewer.identity && loaders.user.load(viewer.identity.userId),
    isSignUpEnabled: (_, __, { settings }) => settings.SIGN_UP_ENABLED,
    user: (_, { id }, { loaders }) => (isUuid(id) ? loaders.user.load(id) : null),
    users: (_, args, { db }) => listUsers(db, args),
    auditTrail: (_, args, { db }) => listAuditEntries(db, args),
    auditActions: () => Object.entries(AUDIT_ACTIONS).map(([action, label]) => ({ action, label })),
    failedJobs: (_, args, { db }) => listFailedJobs(db, args),
  },

  Mutation: {
    signUp: (_, { email, password }, scope) => payloadOf(signUp(scope, email, password)),
    signIn: (_, { email, password }, scope) => payloadOf(signIn(scope, email, password)),
    signOut: (_, __, { db, viewer }) =>
      payload("signedOut", signOut(db, viewer.require("account:manage-own"))),
    passwordChange: (_, { currentPassword, newPassword }, scope) =>
      payload("user", changePassword(scope, currentPassword, newPassword)),
    async apiTokenCreate(_, args, { db, viewer }) {
      const owner = viewer.require("account:manage-own");
      const creation = createApiToken(db, owner.userId, args, actorIfStaff(owner));
      const { credential, ...rest } = await payloadOf(creation);
      return { ...rest, apiToken: credential };
    },
    apiTokenRevoke: (_, { id }, { db, viewer }) =>
      payload("apiToken", revokeApiToken(db, viewer, id)),
    accountDelete: (_, { password }, scope) =>
      payload("deletedUserId", deleteAccount(scope, password)),
    userCreate: (_, { roles, ...details }, { db, viewer }) =>
      payload(
        "user",
        addUser(db, viewer.require("user:manage"), { ...details, roles: roles ?? [] }),
      ),
    userRolesSet: (_, args, { db, viewer }) =>
      payload("user", setRoles(db, viewer.require("user:manage"), args)),
    userPasswordReset(_, { id, newPassword }, { db, viewer }) {
      const admin = viewer.require("user:manage");
      const options = { actor: admin, keptCredentialId: admin.credentialId };
      return payload("user", resetPassword(db, id, newPassword, options));
    },
    userDisable: (_, { id }, { db, viewer }) =>
      payload("user", setDisabled(db, viewer.require("user:manage"), id, true)),
    userEnable: (_, { id }, { db, viewer }) =>
      payload("user", setDisabled(db, viewer.require("user:manage"), id, false)),
    jobRetry: (_, { id }, scope) =>
      payload("job", retryJob(scope, scope.viewer.require("job:manage"), id)),
    jobDiscard: (_, { id }, { db, viewer }) =>
      payload("job", discardJob(db, viewer.require("job:manage"), id)),
  },

  AuditEntry: {
    id: (entry) => String(entry.id),
    actionLabel: ({ action }) => auditActionLabel(action),
    actor: ({ actorId }, _, { loaders }) => (actorId ? loaders.user.load(actorId) : null),
    actorName: async ({ actorId, actorName }, _, { loaders }) =>
      actorName ?? (actorId && (await loaders.user.load(actorId))?.email),
  },

  Person: {
    __resolveReference: async ({ id }, { loaders }) => (await loaders.user.load(id)) ?? { id },
  },

  User: {
    __resolveReference({ id }, { viewer, loaders }) {
      viewer.require(id === viewer.identity?.userId ? "account:manage-own" : "user:manage");
      return loaders.user.load(id);
    },
    revision: roleRevisions.of,
    apiTokens: (user, _, { loaders }) => loaders.apiTokens.load(user.id),
    dataExport: (user, _, scope) => exportAccount(scope, user),
  },
};
