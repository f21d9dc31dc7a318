-- AlterTable
ALTER TABLE "provenance"."import" ADD COLUMN     "country" TEXT,
ADD COLUMN     "newest_record_at" TIMESTAMPTZ(3);

-- CreateTable
CREATE TABLE "provenance"."mirror_file" (
    "import_id" INTEGER NOT NULL,
    "starts_at" TIMESTAMPTZ(3),
    "ends_at" TIMESTAMPTZ(3) NOT NULL,
    "countries" TEXT[],
    "version" TEXT,

    CONSTRAINT "mirror_file_pkey" PRIMARY KEY ("import_id")
);

-- CreateTable
CREATE TABLE "provenance"."mirror_sync" (
    "source_key" TEXT NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),
    "failures" TEXT[],
    "offered" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "mirror_sync_pkey" PRIMARY KEY ("source_key")
);

-- AddForeignKey
ALTER TABLE "provenance"."mirror_file" ADD CONSTRAINT "mirror_file_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "provenance"."import"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Earlier imports of Open Food Facts stored neither their end nor their country, so both are worked
-- out from their records. A record with no time of its own has one from after its import began.
WITH brought AS (
  SELECT i.id, a.record_id, to_timestamp(a.observed_at / 1000) AS observed_at, i.started_at
  FROM provenance.import i
  JOIN provenance.record_batch b ON b.import_id = i.id,
  unnest(b.record_ids, b.observed_times) AS a(record_id, observed_at)
  WHERE i.source_key = 'open_food_facts' AND i.status = 'FINISHED'
), newest AS (
  SELECT id, max(observed_at) AS at FROM brought
  WHERE observed_at > 'epoch' AND observed_at < started_at GROUP BY id
), listed AS (
  SELECT brought.id, r.content #> '{facts,countries}' AS countries
  FROM brought JOIN provenance.record r ON r.id = record_id
  WHERE jsonb_typeof(r.content #> '{facts,countries}') = 'array'
), named_by_all AS (
  SELECT id, country, size
  FROM (SELECT *, count(*) OVER (PARTITION BY id) AS size FROM listed) AS counted,
  jsonb_array_elements_text(countries) AS country
  GROUP BY id, country, size HAVING count(*) = size
), kept AS (
  SELECT id, min(country) AS country, min(size) AS size FROM named_by_all GROUP BY id HAVING count(*) = 1
)
UPDATE provenance.import i
-- A file that held one country from the start had no rows to skip. Few rows may agree by chance.
SET newest_record_at = newest.at,
    country = CASE WHEN (i.report ->> 'skipped')::int > 0 OR kept.size >= 100 THEN kept.country END
FROM newest LEFT JOIN kept USING (id)
-- An import that skipped rows, and whose country cannot be told, starts no mirror.
WHERE i.id = newest.id AND (kept.country IS NOT NULL OR (i.report ->> 'skipped')::int = 0);
