import { InputError } from "./errors.ts";

export function requireInRange(
  value: number,
  [lowest, highest]: readonly [number, number],
  field: string[],
): number {
  if (!(value >= lowest && value <= highest)) {
    const message = `${field.at(-1)} must be from ${lowest} to ${highest}, not ${value}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return value;
}

/** Trims the text, which must not be blank or longer than `longest`. */
export function requireText(text: string, longest: number, field: string[]): string {
  const trimmed = text.trim();
  if (trimmed.length === 0 || trimmed.length > longest) {
    const message = `${field.at(-1)} must have 1 to ${longest} characters, not ${trimmed.length}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return trimmed;
}

export function requireCount<Item>(
  items: readonly Item[],
  [fewest, most]: readonly [number, number],
  field: string[],
): readonly Item[] {
  if (items.length < fewest || items.length > most) {
    const message = `${field.at(-1)} must have ${fewest} to ${most} items, not ${items.length}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return items;
}

/** Refuses the two things that PostgreSQL cannot store as text, wherever they are nested. */
export function requireStorable(value: unknown, field: string[] = []): void {
  if (typeof value === "string" && (value.includes("\0") || !value.isWellFormed())) {
    const message = `${field.join(".")} holds a NUL character or broken Unicode.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  if (typeof value === "object" && value !== null) {
    for (const [key, inner] of Object.entries(value)) {
      requireStorable(key, field);
      requireStorable(inner, [...field, key]);
    }
  }
}

export function isUuid(id: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(id);
}

/** The number in an `ID` argument, or undefined when no row can have it as its key. */
export function serialId(id: string | number): number | undefined {
  return /^[1-9]\d{0,8}$/.test(String(id)) ? Number(id) : undefined;
}

/** Like `requireText`, but absent or blank text gives null. */
export function optionalText(
  text: string | null | undefined,
  longest: number,
  field: string[],
): string | null {
  return text?.trim() ? requireText(text, longest, field) : null;
}

/** An absolute http or https URL, which is only ever shown. Absent or blank text gives null. */
export function optionalUrl(text: string | null | undefined, field: string[]): string | null {
  const given = optionalText(text, 2000, field);
  const url = given && URL.parse(given);
  if (given && !(url && /^https?:$/.test(url.protocol))) {
    throw new InputError("INVALID_INPUT", `${field.at(-1)} must be an http or https URL.`, field);
  }
  return url ? url.href : null;
}

/** Why someone did something, in their own words, as history and the audit trail keep it. */
export function optionalReason(text: string | null | undefined, name = "reason"): string | null {
  return optionalText(text, 1000, [name]);
}
