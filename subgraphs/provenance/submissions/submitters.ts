import { clamp } from "../../../lib/base/index.ts";
import { defineRevisions, type Queryable, type Transaction } from "../../../lib/platform/index.ts";
import { disabledAmong } from "../../accounts/index.ts";
import type { PersonalData } from "../../contracts/index.ts";

export interface Submitter {
  userId: string;
  trust: number;
  acceptedCount: number;
  rejectedCount: number;
  /** In order. */
  pendingIds: number[];
  isDisabled: boolean;
}

export const submitterRevisions = defineRevisions<Pick<Submitter, "pendingIds">>("submitter", {
  pendingIds: { label: "the number that they have pending", describe: (ids) => String(ids.length) },
});

const STARTING_TRUST = 50;

export const TRUST_CHANGES = { accepted: 5, rejectedByModerator: -15, rejectedByTriage: -5 };

export async function trustOfUser(db: Queryable, userId: string): Promise<number> {
  return (await db.submitter.findUnique({ where: { userId } }))?.trust ?? STARTING_TRUST;
}

/**
 * Changes a submitter's trust within 0 to 100, and returns the change that was actually made. Call
 * it under the catalog lock.
 */
export async function adjustTrust(
  tx: Transaction,
  userId: string | null,
  change: number,
): Promise<number> {
  if (userId === null) {
    return 0;
  }
  const before = await trustOfUser(tx, userId);
  const trust = clamp(before + change, 0, 100);
  await tx.submitter.upsert({ where: { userId }, create: { userId, trust }, update: { trust } });
  return trust - before;
}

export async function submittersWithIds(
  db: Queryable,
  userIds: readonly string[],
): Promise<Submitter[]> {
  const disabled = await disabledAmong(db, userIds);
  const records = await db.$queryRaw<Omit<Submitter, "isDisabled">[]>`
    SELECT submitter_id AS "userId", COALESCE(trust, ${STARTING_TRUST}::int) AS trust,
      count(*) FILTER (WHERE status IN ('APPROVED', 'MERGED'))::int AS "acceptedCount",
      count(*) FILTER (WHERE status = 'REJECTED')::int AS "rejectedCount",
      COALESCE(array_agg(s.id ORDER BY s.id) FILTER (WHERE status = 'PENDING'), '{}') AS "pendingIds"
    FROM provenance.submission s LEFT JOIN provenance.submitter ON user_id = submitter_id
    WHERE submitter_id = ANY(${userIds}::uuid[])
    GROUP BY submitter_id, trust`;
  return records.map((record) => ({ ...record, isDisabled: disabled.has(record.userId) }));
}

export const submitterData: PersonalData = {
  name: "submissions",
  export: async (db, userId) => ({
    trust: await trustOfUser(db, userId),
    submissions: await db.submission.findMany({
      where: { submitterId: userId },
      omit: {
        submitterId: true,
        decidedById: true,
        itemKey: true,
        isDemo: true,
        seen: true,
        reversal: true,
      },
      include: { photos: { select: { id: true, kind: true } } },
      orderBy: { id: "asc" },
    }),
  }),
  // Accepted submissions are part of the catalog, so they stay, without their submitter or notes.
  async erase(tx, userId) {
    const where = { submitterId: userId };
    await tx.photo.deleteMany({ where: { ownerId: userId, isPublic: false } });
    await tx.photo.updateMany({ where: { ownerId: userId }, data: { ownerId: null } });
    await tx.submission.deleteMany({
      where: { ...where, status: { in: ["PENDING", "REJECTED"] } },
    });
    await tx.submission.updateMany({
      where,
      data: { submitterId: null, notes: null, photoUrl: null },
    });
    await tx.submitter.deleteMany({ where: { userId } });
  },
};
