import { mergeResolvers } from "../contracts/index.ts";
import { conflictResolvers } from "./conflicts/resolvers.ts";
import { editingResolvers } from "./editing/resolvers.ts";
import { healthResolvers } from "./health/resolvers.ts";
import { historyResolvers } from "./history/resolvers.ts";
import { importResolvers } from "./imports/resolvers.ts";
import { lookupResolvers } from "./lookups/resolvers.ts";
import { policyResolvers } from "./policies/resolvers.ts";
import { readingResolvers } from "./reading/resolvers.ts";
import { submissionResolvers } from "./submissions/resolvers.ts";

export const resolvers = mergeResolvers(
  readingResolvers,
  conflictResolvers,
  editingResolvers,
  historyResolvers,
  healthResolvers,
  policyResolvers,
  importResolvers,
  submissionResolvers,
  lookupResolvers,
);
