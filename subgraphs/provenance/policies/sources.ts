import {
  InputError,
  optionalText,
  optionalUrl,
  quote,
  requireInRange,
  requireText,
  round,
} from "../../../lib/base/index.ts";
import { type Actor, audit, defineRevisions, type Queryable } from "../../../lib/platform/index.ts";
import type { Source } from "../../../lib/resolve/index.ts";
import type { Services } from "../../contracts/index.ts";
import { changeRules } from "../write-path/resolve-due-products.ts";

interface SourceInput {
  name?: string | null;
  baseConfidence?: number | null;
  licence?: string | null;
  attribution?: string | null;
  url?: string | null;
}

const MAX_SOURCES = 500;

export const sourceRevisions = defineRevisions<SourceInput>("source", {
  name: "the name",
  baseConfidence: {
    label: "the confidence",
    describe: (share) => `${round((share ?? 0) * 100, 2)}%`,
  },
  licence: "the licence",
  attribution: "the credit",
  url: "the link",
});

async function checkNewSource(db: Queryable, key: string): Promise<void> {
  if (!/^[a-z][a-z0-9_-]{0,59}$/.test(key)) {
    const form =
      "up to 60 lower-case letters, digits, hyphens and underscores, starting with a letter";
    throw new InputError("INVALID_INPUT", `${quote(key)} is not a key: ${form}.`, ["key"]);
  }
  if ((await db.source.count()) >= MAX_SOURCES) {
    throw new InputError("INVALID_INPUT", `There may be ${MAX_SOURCES} sources at most.`);
  }
}

function readSource(key: string, input: SourceInput, before: Source | null): Source {
  const { licence, attribution, url } = { ...before, ...input };
  const confidence = input.baseConfidence ?? before?.baseConfidence;
  const field = ["input", "baseConfidence"];
  if (confidence === undefined) {
    throw new InputError("INVALID_INPUT", "A new source needs a baseConfidence.", field);
  }
  return {
    key,
    name: requireText(input.name ?? before?.name ?? "", 100, ["input", "name"]),
    baseConfidence: requireInRange(confidence, [0, 1], field),
    licence: optionalText(licence, 100, ["input", "licence"]),
    attribution: optionalText(attribution, 500, ["input", "attribution"]),
    url: optionalUrl(url, ["input", "url"]),
  };
}

export function saveSource(
  services: Services,
  actor: Actor,
  { key, input, revision: seen }: { key: string; input: SourceInput; revision?: string | null },
): Promise<Source> {
  return changeRules(services, async (tx) => {
    const before = await tx.source.findUnique({ where: { key }, omit: { revision: true } });
    if (!before) {
      await checkNewSource(tx, key);
    }
    const after = readSource(
      key,
      sourceRevisions.changesIn(input, seen, before ?? undefined),
      before,
    );
    const revision = { increment: after.baseConfidence === before?.baseConfidence ? 0 : 1 };
    await tx.source.upsert({ where: { key }, create: after, update: { ...after, revision } });
    await audit(tx, actor, "sourceSave", ["source", key], { before: before ?? undefined, after });
    return after;
  });
}
