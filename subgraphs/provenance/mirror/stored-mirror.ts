// The mirror's position is not stored. It follows from the imports that stand, so an undo moves it.
import { EVERYWHERE } from "../../../lib/food/index.ts";
import type { Services } from "../../contracts/index.ts";
import { type Coverage, coverageOf, type CoveredPeriod } from "./coverage.ts";
import { type DatedImport, fullExportsAmong } from "./full-exports.ts";

export const SOURCE = "open_food_facts";

export interface StoredMirror {
  coverage: Coverage;
  /** The version of the obsolete export that needs no applying again. */
  obsoleteVersion: string | null;
}

interface AppliedPeriod extends CoveredPeriod {
  appliedAt: Date;
}

async function loadFullExports({ db, settings }: Services): Promise<AppliedPeriod[]> {
  const imports = await db.$queryRaw<
    (DatedImport & { country: string | null; newestRecordAt: Date; appliedAt: Date })[]
  >`
    SELECT name, format, country, newest_record_at AS "newestRecordAt", updated_at AS "appliedAt",
           (report ->> 'read')::int + (report ->> 'skipped')::int AS "rowCount"
    FROM provenance.import i
    WHERE source_key = ${SOURCE} AND status = 'FINISHED' AND newest_record_at IS NOT NULL
      AND NOT EXISTS (SELECT FROM provenance.mirror_file WHERE import_id = i.id)
    ORDER BY id`;
  const { origin, pathname } = new URL(settings.OPEN_FOOD_FACTS_EXPORT_URL);
  return fullExportsAmong(imports, origin + pathname).map((each) => ({
    from: 0,
    to: each.newestRecordAt.getTime(),
    countries: [each.country ?? EVERYWHERE],
    appliedAt: each.appliedAt,
  }));
}

/** Undefined while no import of the full export stands. */
export async function loadMirror(services: Services): Promise<StoredMirror | undefined> {
  const exports = await loadFullExports(services);
  if (exports.length === 0) {
    return undefined;
  }
  const files = await services.db.mirrorFile.findMany({
    where: { import: { status: "FINISHED" } },
    include: { import: { select: { updatedAt: true } } },
    orderBy: { import: { updatedAt: "asc" } },
  });
  const deltas = files.flatMap(({ startsAt, endsAt, countries, import: { updatedAt } }) =>
    startsAt
      ? { from: startsAt.getTime(), to: endsAt.getTime(), countries, appliedAt: updatedAt }
      : [],
  );

  // A full export or a late delta may have added products that the list passed over as unknown.
  const obsolete = files.findLast(({ startsAt }) => !startsAt);
  const isOutdated =
    !obsolete ||
    [...exports, ...deltas.filter(({ to }) => to <= obsolete.endsAt.getTime())].some(
      ({ appliedAt }) => appliedAt > obsolete.import.updatedAt,
    );
  return {
    coverage: coverageOf(exports, deltas),
    obsoleteVersion: isOutdated ? null : obsolete.version,
  };
}
