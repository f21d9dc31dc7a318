-- AlterTable
ALTER TABLE "provenance"."conflict" ADD COLUMN     "is_served_in_error" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "evidence_ids" JSONB;

-- AlterTable
ALTER TABLE "provenance"."decision" ADD COLUMN     "changes" JSONB;

-- AlterTable
ALTER TABLE "provenance"."import" ADD COLUMN     "reopened_decision_count" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "reopened_decisions" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "provenance"."observation" ADD COLUMN     "details" JSONB,
ADD COLUMN     "record_id" INTEGER,
ALTER COLUMN "claims" DROP NOT NULL;

-- AlterTable
ALTER TABLE "provenance"."submission" ADD COLUMN     "is_moot" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "seen" JSONB;

-- CreateTable
CREATE TABLE "provenance"."record" (
    "id" SERIAL NOT NULL,
    "product_id" INTEGER NOT NULL,
    "source_key" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "content" JSONB NOT NULL,

    CONSTRAINT "record_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."record_batch" (
    "id" SERIAL NOT NULL,
    "import_id" INTEGER,
    "received_at" TIMESTAMPTZ(3) NOT NULL,
    "record_ids" INTEGER[],
    "observed_times" DOUBLE PRECISION[],
    "lines" INTEGER[],

    CONSTRAINT "record_batch_pkey" PRIMARY KEY ("id")
);

-- The claims that stand, and those that an import replaced, become one record for each import and
-- time. A value that another file repeated left no trace. The observations stay as they are.
CREATE TEMPORARY TABLE past_record ON COMMIT DROP AS
WITH claim AS (
  SELECT o.product_id, o.source_key, c.key AS field, c.value AS claim
  FROM provenance.observation o, jsonb_each(o.claims) c
  UNION ALL
  SELECT p.product_id, i.source_key, c.key, c.value
  FROM provenance.imported_product p JOIN provenance.import i ON i.id = p.import_id, jsonb_each(p.replaced) c
), grouped AS (
  SELECT product_id, source_key, (claim ->> 2)::int AS import_id, (claim ->> 1)::float8 AS observed_at,
         jsonb_object_agg(field, claim -> 0) AS facts
  FROM claim GROUP BY 1, 2, 3, 4
  UNION ALL
  -- A row with nothing but a barcode still lists the product.
  SELECT o.product_id, o.source_key, i.id, 0, '{}'
  FROM provenance.observation o
  LEFT JOIN (provenance.imported_product p JOIN provenance.import i ON i.id = p.import_id AND i.status <> 'UNDONE')
    ON p.product_id = o.product_id AND i.source_key = o.source_key
  WHERE o.claims = '{}'
)
SELECT row_number() OVER (ORDER BY import_id NULLS FIRST, product_id, observed_at)::int AS id, *
FROM grouped
WHERE NOT EXISTS (SELECT FROM provenance.import i WHERE i.id = import_id AND i.status = 'UNDONE');

INSERT INTO provenance.record (id, product_id, source_key, digest, content)
SELECT id, product_id, source_key, '', jsonb_build_object('facts', facts) FROM past_record;

SELECT setval('provenance.record_id_seq', max(id)) FROM past_record;

-- When they arrived is not known. Decisions from before this migration rely on that being 1970.
-- A file that was imported again has brought the same records again.
INSERT INTO provenance.record_batch (import_id, received_at, record_ids, observed_times, lines)
WITH batch AS (
  SELECT import_id, array_agg(id ORDER BY id) AS ids, array_agg(observed_at ORDER BY id) AS times
  FROM past_record GROUP BY import_id, id / 500
)
SELECT import_id, 'epoch', ids, times, '{}' FROM (
  SELECT * FROM batch
  UNION ALL
  SELECT again.id, ids, times FROM batch
  JOIN provenance.import first ON first.id = batch.import_id
  JOIN provenance.import again
    ON again.fingerprint = first.fingerprint AND again.id > first.id AND again.status = 'FINISHED'
) AS brought ORDER BY import_id NULLS FIRST, ids[1];

-- DropTable
DROP TABLE "provenance"."imported_product";

-- CreateIndex
CREATE INDEX "record_product_id_idx" ON "provenance"."record"("product_id");

-- CreateIndex
CREATE INDEX "record_batch_import_id_id_idx" ON "provenance"."record_batch"("import_id", "id");

-- An undo probes it once for each record, and every probe would read a list of pending entries.
CREATE INDEX "record_batch_record_ids_idx" ON "provenance"."record_batch" USING GIN ("record_ids") WITH (fastupdate = off);
