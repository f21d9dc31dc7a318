-- AlterTable
ALTER TABLE "catalog"."listing" ADD COLUMN     "failed_checks" TEXT[],
ADD COLUMN     "is_doubtful" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "listing_is_doubtful_idx" ON "catalog"."listing"("is_doubtful");

-- Every product is checked again in the background. Until then, mark those whose stored messages
-- show a clear error: an impossible value, swapped units, only zeros, or an energy that is off by
-- more than a factor of two. Only these rows are written.
WITH errors AS (
  SELECT product_id, jsonb_agg(message) AS messages, array_agg(DISTINCT code) AS codes
  FROM "scoring"."score_sheet",
    jsonb_array_elements_text(inputs->'dataProblems') AS message,
    regexp_match(message, '^The nutrients supply (\d+) \w+, not (\d+)\.$') AS energy,
    LATERAL (SELECT CASE
      WHEN message LIKE 'Energy % that is possible.' THEN 'ENERGY_TOO_HIGH'
      WHEN message LIKE '% that is possible.' OR message LIKE '% is negative.' THEN 'OUT_OF_RANGE'
      WHEN message LIKE '% seem to be swapped.' THEN 'ENERGY_UNITS_REVERSED'
      WHEN message = 'Every value is 0.' AND inputs->'amounts' ? 'energyKcal' THEN 'ALL_ZERO'
      WHEN energy[1]::numeric > 2 * energy[2]::numeric + 50
        OR energy[1]::numeric > 0 AND energy[2]::numeric > 2 * energy[1]::numeric + 50
        THEN 'ENERGY_UNLIKE_NUTRIENTS'
    END AS code) recognised
  WHERE inputs ? 'dataProblems' AND code IS NOT NULL
  GROUP BY product_id
),
sheets AS (
  UPDATE "scoring"."score_sheet" s
  SET inputs = jsonb_set(inputs, '{confidence,tableErrors}', messages)
  FROM errors WHERE s.product_id = errors.product_id
),
marked AS (
  UPDATE "catalog"."listing" l
  SET is_doubtful = true, failed_checks = codes, confidence = LEAST(confidence, 49)
  FROM errors WHERE l.product_id = errors.product_id
  RETURNING countries, category, unhealthiness, nutri_score, nova_group
)
-- The score counts hold a doubtful product under the score 0, with no grade.
INSERT INTO "catalog"."tally" AS t (country, category, unhealthiness, products, graded, graded_well,
                                    with_nova_group, ultra_processed)
SELECT country, category, score, sum(sign),
       -count(grade), -count(*) FILTER (WHERE grade IN ('A', 'B')),
       sum(sign * (nova_group IS NOT NULL)::int), sum(sign * (nova_group = 4 IS TRUE)::int)
FROM marked, unnest(countries) AS country,
  LATERAL (VALUES (-1, COALESCE(unhealthiness, 0), nutri_score), (1, 0, NULL)) AS move(sign, score, grade)
GROUP BY 1, 2, 3
ON CONFLICT (country, category, unhealthiness) DO UPDATE SET
  products = t.products + excluded.products,
  graded = t.graded + excluded.graded,
  graded_well = t.graded_well + excluded.graded_well,
  with_nova_group = t.with_nova_group + excluded.with_nova_group,
  ultra_processed = t.ultra_processed + excluded.ultra_processed;
