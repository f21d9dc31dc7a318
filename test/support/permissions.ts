/**
 * Who may use what. It is separate from the subgraphs' lists, so that a mistake in either shows.
 */

export const ROLES = ["nobody", "USER", "MODERATOR", "CURATOR", "ADMIN"] as const;
export type TestRole = (typeof ROLES)[number];

const ANYONE: readonly TestRole[] = ROLES;
export const SIGNED_IN: readonly TestRole[] = ["USER", "MODERATOR", "CURATOR", "ADMIN"];
const STAFF: readonly TestRole[] = ["MODERATOR", "CURATOR", "ADMIN"];
const MODERATORS: readonly TestRole[] = ["MODERATOR", "ADMIN"];
const CURATORS: readonly TestRole[] = ["CURATOR", "ADMIN"];
const ADMINS: readonly TestRole[] = ["ADMIN"];

function allow(roles: readonly TestRole[], names: string) {
  return names.split(/\s+/).map((name) => [name, roles] as const);
}

/** Every field of Query, Mutation and Subscription. */
export const ROOT_FIELDS = new Map([
  ...allow(
    ANYONE,
    `viewer isSignUpEnabled signUp signIn
    product productByBarcode productsByBarcodes products search searchSuggestions
    categories categoryOverview countries country countryCodes size scoreLabel comparison stores store
    basket basketReview basketSwaps
    sources productChange productChanged flagValues flagValue flagChanged`,
  ),
  ...allow(
    SIGNED_IN,
    `signOut passwordChange apiTokenCreate apiTokenRevoke accountDelete preferencesUpdate
    scan scanRecord scanRecorded scanLookedUp submission submissionCreate correctionCreate submissionChanged`,
  ),
  ...allow(
    SIGNED_IN,
    `mealLog mealUpdate mealDelete readingsSync heartRates heartRatesRecorded alert alertRaised alertsDismiss
    workoutLog workoutDelete leaderboard journalSettingsUpdate`,
  ),
  ...allow(
    STAFF,
    `scans scanActivity missingBarcodes retiredProducts
    dataHealth queueSummary staleProducts openFoodFactsMirror fieldPolicies readinessPolicies`,
  ),
  ...allow(
    MODERATORS,
    `submissions submissionApprove submissionReject submissionMerge submissionReopen
    submissionsApprove submissionsReject submissionsRejectAll submissionsUndo`,
  ),
  ...allow(
    CURATORS,
    `conflicts conflict conflictChanged conflictResolve conflictDismiss
    conflictsResolve conflictsDismiss conflictsAutoResolve conflictsReopen conflictsAutoResolveUndo
    productEdit productRetire productRestore productMerge productSplitVariant productChangeRevert
    imports import importUndo storeCreate storeUpdate storeMerge priceRecord priceDelete
    unrecognisedTerms wordMeanings taughtWords taughtWordPreview taughtWordsCsv lexiconStatus
    taughtWordCreate taughtWordUpdate taughtWordDelete taughtWordsImport`,
  ),
  ...allow(
    ADMINS,
    `user users userCreate userRolesSet userPasswordReset userDisable userEnable auditTrail auditActions failedJobs jobRetry jobDiscard
    flags flag flagExplanation flagCreate flagUpdate flagDelete flagOverrideSet flagOverrideRemove
    searchWeights searchWeightsUpdate categorySave countryUpdate sourceSave
    fieldPolicySave fieldPolicyDelete readinessPolicySave readinessPolicyDelete`,
  ),
]);

/** The fields of `User` that admins may read of others. Every other one is its owner's alone. */
export const ACCOUNT_FIELDS = [
  "id",
  "email",
  "roles",
  "revision",
  "isDisabled",
  "createdAt",
  "apiTokens",
];

/** Fields with stricter access than the object that has them. */
export const RESTRICTED_FIELDS = new Map([
  ...allow(STAFF, "ProductChange.actor ProductChange.reason"),
  ...allow(CURATORS, "Claim.impact"),
  ...allow(
    MODERATORS,
    `Submission.triage Submission.submitter Submission.decidedBy
    Submission.related Submission.likelyDuplicates Submission.changes Submission.impact
    Submission.approvalPreview Submission.mergePreview Submission.revision Submission.canAccept Submission.canUndo
    Submission.relatedCount`,
  ),
]);
