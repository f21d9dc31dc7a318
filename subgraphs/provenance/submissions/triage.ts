import { DAY_MS, foldText, sum, wordsOf } from "../../../lib/base/index.ts";

interface TriageInputs {
  accountAgeMs: number;
  /** The submitter's other submissions, not counting this one. */
  submissionsInLastHour: number;
  hasPhoto: boolean;
  name: string | undefined;
  brand: string | undefined;
  trust: number;
  /** How many of their submissions have been rejected at a cost to their trust. */
  rejectionCount: number;
}

export interface TriageReason {
  code: string;
  points: number;
  message: string;
}

export interface Triage {
  score: number;
  reasons: TriageReason[];
  isRejected: boolean;
}

const STARTING_SCORE = 50;
export const FLAG_BELOW_SCORE = 40;
const REJECT_BELOW_SCORE = 20;

const PLACEHOLDER =
  /^(?:test(?:ing)?\d*|x{2,}|a{3,}|abcd?|n ?a|none|null|undefined|unknown|spam|junk|fo{2}(?: ?bar)?)$/;
const GIBBERISH = /asdf|qwert[yz]|zxcv|sdfg|hjkl|lorem ipsum|(\p{L})\1{4}/u;
const HTML = /<script\b.*?(?:<\/script>|$)|<\/?[a-z][^>]*>/gis;
const LINK = /https?:\/\/|\bwww\./;

/**
 * Only clearly meaningless text is junk. Real names can have brackets or digits, or be very short:
 * "Sok (100%)", "7UP", "E".
 */
export function isJunk(text: string): boolean {
  const words = wordsOf(text.replace(HTML, " ")).join(" ");
  return (
    words === "" || PLACEHOLDER.test(words) || GIBBERISH.test(words) || LINK.test(foldText(text))
  );
}

type Rule = [applies: boolean, code: string, points: number, message: string];

export function triage(inputs: TriageInputs): Triage {
  const { accountAgeMs, submissionsInLastHour: recent, name, brand, trust } = inputs;
  // Of each group, only the first rule that applies counts.
  const groups: Rule[][] = [
    [
      [accountAgeMs < DAY_MS, "NEW_ACCOUNT", -20, "The account is under a day old."],
      [accountAgeMs < 7 * DAY_MS, "NEW_ACCOUNT", -10, "The account is under a week old."],
    ],
    [
      [recent >= 5, "MANY_SUBMISSIONS", -30, `${recent} other submissions in the last hour.`],
      [recent >= 3, "MANY_SUBMISSIONS", -15, `${recent} other submissions in the last hour.`],
    ],
    [[inputs.hasPhoto, "HAS_PHOTO", 10, "It has a photo."]],
    [[name !== undefined && isJunk(name), "JUNK_NAME", -25, "The name looks like junk."]],
    [[brand !== undefined && isJunk(brand), "JUNK_BRAND", -25, "The brand looks like junk."]],
    [
      [trust >= 80, "HIGH_TRUST", 15, `The submitter's trust is ${trust}.`],
      [trust < 20, "LOW_TRUST", -30, `The submitter's trust is ${trust}.`],
      [trust < 40, "LOW_TRUST", -15, `The submitter's trust is ${trust}.`],
    ],
  ];
  const reasons = groups.flatMap((rules) => {
    const [, code, points = 0, message = ""] = rules.find(([applies]) => applies) ?? [];
    return code ? [{ code, points, message }] : [];
  });
  const score = STARTING_SCORE + sum(reasons.map(({ points }) => points));
  // Being new and eager is never enough for a rejection, nor is one earlier mistake.
  const isSuspect = reasons.some(
    ({ code }) => code.startsWith("JUNK_") || (code === "LOW_TRUST" && inputs.rejectionCount > 1),
  );
  return { score, reasons, isRejected: score < REJECT_BELOW_SCORE && isSuspect };
}
