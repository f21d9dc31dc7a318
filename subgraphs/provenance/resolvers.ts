import { mergeResolvers } from "../contracts/index.ts";
import { conflictResolvers } from "./conflicts/resolvers.ts";
import { dataHealthResolvers } from "./data-health/resolvers.ts";
import { editingResolvers } from "./editing/resolvers.ts";
import { historyResolvers } from "./history/resolvers.ts";
import { importResolvers } from "./imports/resolvers.ts";
import { lexiconResolvers } from "./lexicon/resolvers.ts";
import { lookupResolvers } from "./lookups/resolvers.ts";
import { mirrorResolvers } from "./mirror/resolvers.ts";
import { policyResolvers } from "./policies/resolvers.ts";
import { productProvenanceResolvers } from "./product-provenance/resolvers.ts";
import { submissionResolvers } from "./submissions/resolvers.ts";

export const resolvers = mergeResolvers(
  productProvenanceResolvers,
  conflictResolvers,
  editingResolvers,
  historyResolvers,
  dataHealthResolvers,
  policyResolvers,
  importResolvers,
  mirrorResolvers,
  submissionResolvers,
  lookupResolvers,
  lexiconResolvers,
);
