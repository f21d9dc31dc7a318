import { barcodeIn, foodKeyIn } from "../../../lib/food/index.ts";
import { DAY_MS, parseCountry, serialId } from "../../../lib/base/index.ts";
import {
  badgeOf,
  byFieldOrder,
  explainField,
  fieldRuleOf,
  formatFieldValue,
  freshnessPolicyFor,
  plainValueOf,
  type Readiness,
  readinessOf,
  trustOf,
} from "../../../lib/resolve/index.ts";
import { revisionOf } from "../editing/revision.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import type { Context } from "../loaders.ts";
import { readinessPolicyFor } from "../policies/readiness-policies.ts";
import type { Resolution } from "../write-path/resolution-rows.ts";
import { claimsOn, duplicateCodeOf, impactOf, isServed, reasonFor } from "./claims.ts";
import { allergensIn, fieldWithValue, type FieldWithValue, nutrientIn } from "./field-values.ts";

const valueResolvers = {
  value: ({ value }: FieldWithValue) => plainValueOf(value),
  text: ({ field, value }: FieldWithValue) => formatFieldValue(field, value),
  qualifier: (fieldValue: FieldWithValue) => nutrientIn(fieldValue)?.qualifier,
  basis: (fieldValue: FieldWithValue) => nutrientIn(fieldValue)?.basis,
};

async function readinessIn(
  code: string,
  { productId, origins }: Resolution,
  loaders: Context["loaders"],
): Promise<Readiness> {
  const [product, country, policies, rules] = await Promise.all([
    loaders.product.load(productId),
    loaders.market.load(code),
    loaders.readinessPolicies(),
    loaders.rules(),
  ]);
  if (!product) {
    throw new Error(`Product ${productId} has a resolution and no row.`);
  }
  const trust = trustOf(origins, freshnessPolicyFor(rules, [code], rules.now));
  return readinessOf(product, trust, country, readinessPolicyFor(policies, code));
}

export const productProvenanceResolvers: Resolvers = {
  Product: {
    async provenance({ id }, _, { loaders }) {
      const resolution = await loaders.resolution.load(serialId(id) ?? 0);
      if (!resolution) {
        return null;
      }
      const rules = await loaders.rules();
      const policy = freshnessPolicyFor(rules, resolution.countries, rules.now);
      return { ...resolution, ...trustOf(resolution.origins, policy) };
    },
  },
  Provenance: {
    fields: ({ fields, productId }) => fields.map((field) => ({ ...field, productId })),
    weakestArea: ({ weakestArea, productId }) => weakestArea && { ...weakestArea, productId },
    async sources({ sources }, _, { loaders }) {
      return [...(await loaders.rules()).sources.values()].filter(({ key }) =>
        sources.includes(key),
      );
    },
    async decidedFields({ productId }, _, { loaders }) {
      const { evidence } = await loaders.productState.load(productId);
      return [...evidence.decisions.keys()].sort(byFieldOrder);
    },
    revision: async ({ productId }, _, { loaders }) =>
      revisionOf(await loaders.productState.load(productId)),
    badge: async ({ trustScore }, _, { loaders }) =>
      (await loaders.showsBadges()) ? badgeOf(trustScore) : null,
    readiness: async (provenance, { country }, { loaders }) =>
      readinessIn(parseCountry(country) ?? (await loaders.country()), provenance, loaders),
    async readinessByCountry(provenance, _, { loaders }) {
      const named = (await loaders.product.load(provenance.productId))?.facts.countries ?? [];
      const codes = named.length > 0 ? named : [await loaders.country()];
      return Promise.all(codes.map((code) => readinessIn(code, provenance, loaders)));
    },
  },
  FieldProvenance: {
    label: ({ field }) => fieldRuleOf(field).label,
    served: async ({ productId, field }, _, { loaders }) =>
      fieldWithValue(field, (await loaders.product.load(productId))?.facts[field]),
    group: ({ field }) => fieldRuleOf(field).group,
    source: ({ source }, _, { loaders }) => loaders.source(source),
    observedAt: ({ at }) => new Date(at),
    ageDays: ({ at }) => Math.max(0, Math.floor((Date.now() - at) / DAY_MS)),
    async hasOpenConflict({ productId, field }, _, { loaders }) {
      const conflicts = await loaders.conflicts.load(productId);
      return conflicts.some((each) => each.field === field && each.status === "OPEN");
    },
    reason: async ({ productId, field }, _, { loaders }) =>
      explainField(await loaders.productState.load(productId), field),
    claims: async ({ productId, field }, _, { loaders }) =>
      claimsOn(await loaders.productState.load(productId), field),
  },
  Claim: {
    ...valueResolvers,
    source: ({ source }, _, { loaders }) => loaders.source(source),
    observedAt: ({ at }) => new Date(at),
    confidence: (claim) => claim.productState.current.freshness.confidenceOf(claim.field, claim),
    freshness: (claim) => claim.productState.current.freshness.freshnessOf(claim.field, claim),
    isServed,
    reason: reasonFor,
    barcode: (claim) => barcodeIn(duplicateCodeOf(claim) ?? "") || null,
    sourceId: (claim) => foodKeyIn(duplicateCodeOf(claim) ?? ""),
    impact: impactOf,
  },
  FieldValue: {
    ...valueResolvers,
    label: ({ field }) => fieldRuleOf(field).label,
    allergens: allergensIn,
  },
  FieldChange: {
    label: ({ field }) => fieldRuleOf(field).label,
    source: ({ sourceKey }, _, { loaders }) => (sourceKey ? loaders.source(sourceKey) : null),
  },
  Source: {
    __resolveReference: ({ key }, { loaders }) => loaders.source(key),
  },
};
