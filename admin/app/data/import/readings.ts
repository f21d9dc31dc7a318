import type { Option } from "../../../components/ui/index.ts";
import type { MappedColumn, Reading } from "./replies.ts";

/** What a person has chosen, by the column's position. */
export type Choices = Record<number, Reading>;

export const BASES: Option[] = [
  ["100g", "100 g"],
  ["100ml", "100 ml"],
  ["serving", "A serving"],
  ["pack", "The pack"],
];

/** Adds a value that the file has, and the usual options lack. */
export function optionsWith(
  options: readonly Option[],
  value: string | null | undefined,
): Option[] {
  const isListed = !value || options.some(([each]) => each === value);
  return isListed ? [...options] : [...options, [value, value]];
}

/** The values of the `map` parameter. */
export function spellChoices(choices: Choices): string[] {
  return Object.entries(choices).map(([position, { meaning, unit, basis, language }]) => {
    const spelling = [meaning ?? "ignore", unit, basis, language].filter(Boolean).join(":");
    return `${position}=${spelling}`;
  });
}

/** The parts that were chosen for an earlier file. The others stay open to what each file states. */
export function rememberedReading({
  meaning,
  unit,
  basis,
  language,
  choice,
}: MappedColumn): Reading {
  const chosen = choice?.split(":") ?? [];
  const ifChosen = (part: Reading["unit"]): Reading["unit"] =>
    part && chosen.includes(part) ? part : undefined;
  return { meaning, unit: ifChosen(unit), basis: ifChosen(basis), language: ifChosen(language) };
}
