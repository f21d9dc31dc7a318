import { InputError } from "./errors.ts";

export function requireInRange(
  value: number,
  [min, max]: readonly [number, number],
  field: string[],
): number {
  if (!(value >= min && value <= max)) {
    const message = `${field.at(-1)} must be from ${min} to ${max}, not ${value}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return value;
}

/** Trims the text, which must not be blank or longer than `maxLength`. */
export function requireText(text: string, maxLength: number, field: string[]): string {
  const trimmed = text.trim();
  if (trimmed.length === 0 || trimmed.length > maxLength) {
    const message = `${field.at(-1)} must have 1 to ${maxLength} characters, not ${trimmed.length}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return trimmed;
}

export function requireCount<Item>(
  items: readonly Item[],
  [min, max]: readonly [number, number],
  field: string[],
): readonly Item[] {
  if (items.length < min || items.length > max) {
    const message = `${field.at(-1)} must have ${min} to ${max} items, not ${items.length}.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  return items;
}

/** Refuses NUL characters and broken Unicode at any depth, as PostgreSQL cannot store them. */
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

/** Like `requireText`, but returns null for absent or blank text. */
export function optionalText(
  text: string | null | undefined,
  maxLength: number,
  field: string[],
): string | null {
  return text?.trim() ? requireText(text, maxLength, field) : null;
}

/** An address as people write it, with no scheme, such as `www.example.com/shop`. */
const STARTS_WITH_HOST = /^(?:[\p{L}\d-]+\.)+\p{L}{2,}(?:[/?#]|$)/u;

/**
 * Validates an absolute http or https URL, which is shown but never fetched. One with no scheme
 * is https. Returns null for absent or blank text.
 */
export function optionalUrl(text: string | null | undefined, field: string[]): string | null {
  const given = optionalText(text, 2000, field);
  const url = given && URL.parse(STARTS_WITH_HOST.test(given) ? `https://${given}` : given);
  if (given && !(url && /^https?:$/.test(url.protocol))) {
    throw new InputError("INVALID_INPUT", `${field.at(-1)} must be an http or https URL.`, field);
  }
  return url ? url.href : null;
}

/** Validates the reason that a person gives for an action, for history and the audit trail. */
export function optionalReason(text: string | null | undefined, name = "reason"): string | null {
  return optionalText(text, 1000, [name]);
}
