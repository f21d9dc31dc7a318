import { countryName, listInWords, round } from "../base/index.ts";
import { type Facts, findingsOf, type Profile } from "../food/index.ts";
import { fieldRuleOf, LANGUAGE_NAMES } from "./fields.ts";
import type { Trust } from "./trust.ts";

export interface ReadinessPolicy {
  country: string;
  minTrustScore: number;
  requiresAllergens: boolean;
}

interface ReadinessFinding {
  code: "LOW_TRUST" | "NO_LOCAL_NAME" | "ALLERGENS_UNKNOWN" | "STALE";
  isBlocking: boolean;
  message: string;
}

export interface Readiness {
  country: string;
  isReady: boolean;
  findings: ReadinessFinding[];
}

/**
 * Checks whether a product is fit to show in a country. Work out its trust under that country's
 * policies.
 */
export function readinessOf(
  { facts, profile }: { facts: Facts; profile: Profile },
  { trustScore, fields }: Trust,
  { code, language }: { code: string; language: string },
  { minTrustScore, requiresAllergens }: ReadinessPolicy,
): Readiness {
  const findings: ReadinessFinding[] = [];
  if (trustScore < minTrustScore) {
    const message = `Its trust score is ${round(trustScore, 3)}, and ${minTrustScore} is needed.`;
    findings.push({ code: "LOW_TRUST", isBlocking: true, message });
  }
  const localName = facts.language === language ? facts.name : facts[`names.${language}`];
  if (!localName) {
    const message = `It has no name that is known to be in ${LANGUAGE_NAMES.of(language)}.`;
    findings.push({ code: "NO_LOCAL_NAME", isBlocking: true, message });
  }
  if (requiresAllergens && findingsOf(profile).some(({ presence }) => presence === "UNKNOWN")) {
    const message = `Its allergens are not all known, which ${countryName(code)} requires.`;
    findings.push({ code: "ALLERGENS_UNKNOWN", isBlocking: true, message });
  }
  const stale = fields.filter(({ freshness }) => freshness !== "FRESH");
  if (stale.length > 0) {
    const groups = new Set(stale.map(({ field }) => fieldRuleOf(field).group.toLowerCase()));
    findings.push({ code: "STALE", isBlocking: false, message: `Stale: ${listInWords(groups)}.` });
  }
  return { country: code, isReady: !findings.some(({ isBlocking }) => isBlocking), findings };
}
