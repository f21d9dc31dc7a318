import { quote } from "../../support/client.ts";
import type { Step } from "./step.ts";
import { AWKWARD_TEXT } from "./values.ts";

export const fillReferenceData: Step = async ({ admin }) => {
  await admin.mutate(`sourceSave(key: "co_op", input: {
    name: "Spółdzielnia „Ziarno”", baseConfidence: 0.65, licence: "CC0-1.0"
    attribution: ${quote(AWKWARD_TEXT)}, url: "https://example.com/co-op"
  })`);
  await admin.mutate(`sourceSave(key: "retailer", input: { baseConfidence: 0.78 })`);
  await admin.mutate(`categorySave(slug: "porridge", input: {
    name: "Porridge", icon: "🥣", description: ${quote(AWKWARD_TEXT)}, sortOrder: 99
    names: [{ language: "pl", text: "Owsianki" }]
  })`);
  await admin.mutate(
    `categorySave(slug: "dairy", input: { description: "Milk, and what is made of it" })`,
  );
  await admin.mutate(`countryUpdate(code: "JP", input: {
    currency: "JPY", language: "ja", isNutriScoreOfficial: false
  })`);
  await admin.mutate(`fieldPolicySave(country: "PL", group: IDENTITY, input: {
    warningDays: 100, criticalDays: 200, expiredDays: 300, severity: MEDIUM
  })`);
  await admin.mutate(`fieldPolicyDelete(country: "DE", group: INGREDIENTS)`);
  await admin.mutate(`readinessPolicySave(country: "PL", input: {
    minTrustScore: 0.45, requiresAllergens: true
  })`);
  await admin.mutate(`searchWeightsUpdate(input: {
    text: 0.4, similarity: 0.25, synonym: 0.15, category: 0.15, completeness: 0.05
  })`);

  return [
    {
      about: "reference data",
      token: admin.token,
      query: `{
        sources { key baseConfidence }
        categories { slug }
        country(code: "JP") { currency language isNutriScoreOfficial }
        fieldPolicies { country group warningDays criticalDays expiredDays severity }
        readinessPolicies { country minTrustScore requiresAllergens }
        searchWeights { text similarity synonym category completeness }
      }`,
      growing: ["sources", "categories", "fieldPolicies", "readinessPolicies"],
    },
  ];
};
