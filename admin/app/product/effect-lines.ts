interface Effect {
  subject: string;
  label: string;
  message: string;
}

export function isAboutAllergen({ subject }: Effect): boolean {
  return subject.startsWith("allergens.");
}

/**
 * The effects in words. Allergens that change alike share a line, so that thirteen which become
 * known do not bury the one that is found.
 */
export function effectLines(effects: readonly Effect[]): string[] {
  const changeOf = ({ label, message }: Effect): string => message.slice(label.length);
  const allergens = [...Map.groupBy(effects.filter(isAboutAllergen), changeOf)]
    .sort(([, a], [, b]) => a.length - b.length)
    .map(([change, group]) => group.map(({ label }) => label).join(", ") + change);
  const others = effects.filter((effect) => !isAboutAllergen(effect));
  return [...allergens, ...others.map(({ message }) => message)];
}
