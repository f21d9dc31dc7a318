import { hash } from "node:crypto";
import { listInWords, quote } from "../../../lib/base/index.ts";
import { fromJson, type Queryable, toJson } from "../../../lib/platform/index.ts";
import { type Mapping, type RememberedMapping, toRemember } from "../../../lib/readers/index.ts";

/** Many suppliers may share a source, each with a layout of its own. */
const MAX_RECALLED_MAPPINGS = 200;

/** The latest first. */
export async function rememberedMappingsOf(
  db: Queryable,
  sourceKey: string,
): Promise<RememberedMapping[]> {
  const rows = await db.sourceMapping.findMany({
    where: { sourceKey },
    orderBy: { savedAt: "desc" },
    take: MAX_RECALLED_MAPPINGS,
  });
  return rows.map(({ mapping }) => fromJson(mapping));
}

/** Replaces what the source remembers for these headers. */
export async function rememberMapping(
  db: Queryable,
  sourceKey: string,
  mapping: Mapping,
): Promise<void> {
  const remembered = toRemember(mapping);
  const key = { sourceKey, headersDigest: hash("sha256", JSON.stringify(remembered.headers)) };
  const data = { mapping: toJson(remembered), savedAt: new Date() };
  await db.sourceMapping.upsert({
    where: { sourceKey_headersDigest: key },
    create: { ...key, ...data },
    update: data,
  });
}

/** Says what a file has taken over from an earlier one, if anything. */
export function rememberedNotes(mapping: Mapping | undefined): string[] {
  const columns = (mapping?.columns ?? [])
    .filter(({ isRemembered }) => isRemembered)
    .map(({ header, position }) => (header ? quote(header) : `column ${position}`));
  const parts = mapping?.isBasisRemembered ? [...columns, `the basis ${mapping.basis}`] : columns;
  return parts.length > 0
    ? [`The mapping remembered for this source is used for ${listInWords(parts)}.`]
    : [];
}
