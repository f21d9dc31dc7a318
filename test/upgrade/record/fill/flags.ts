import { quote } from "../../support/client.ts";
import type { Step } from "./step.ts";
import { AWKWARD_TEXT } from "./values.ts";

export const fillFlags: Step = async ({ admin, shopper }) => {
  await admin.mutate(`flagUpdate(key: "data_provenance_ui", input: { isEnabled: true })`);
  await admin.mutate(`flagCreate(key: "new_scanner", reason: ${quote(AWKWARD_TEXT)}, input: {
    type: PERCENTAGE, isEnabled: true, rollout: 35, description: ${quote(AWKWARD_TEXT)}
    countries: ["PL", "DE"], roles: [USER], environments: ["production", "staging"]
    dependsOn: ["data_provenance_ui"], expiresAt: "2099-01-01T00:00:00Z"
  })`);
  await admin.mutate(`flagCreate(key: "card_layout", input: {
    type: VARIANT, isEnabled: true, variants: [{ name: "wide", weight: 70 }, { name: "tall", weight: 30 }]
  })`);
  await admin.mutate(`flagOverrideSet(key: "new_scanner", country: "JP", isOn: false)`);
  await admin.mutate(
    `flagOverrideSet(key: "card_layout", userId: "${shopper.id}", isOn: true, variant: "tall")`,
  );

  const questions = ["new_scanner", "card_layout"].map((key) => ({
    about: `the flag ${key}`,
    token: admin.token,
    query: `{ flag(key: "${key}") {
      type description isEnabled rollout countries roles environments dependsOn expiresAt
      variants { name weight }
      overrides { country user { id } isOn variant }
      history { nodes { id at action actor { id } reason before after } }
    } }`,
  }));
  const variants = ["a", "b", "c", "d", "e", "f"].map(
    (device) => `${device}: flagValue(key: "card_layout", targetingKey: "${device}") { variant }`,
  );
  return [
    ...questions,
    { about: "a built-in flag", query: `{ flagValue(key: "data_provenance_ui") { isOn } }` },
    { about: "who is in which variant", query: `{ ${variants.join(" ")} }` },
  ];
};
