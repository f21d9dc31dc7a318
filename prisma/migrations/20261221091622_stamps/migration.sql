-- CreateTable
CREATE TABLE "common"."stamp" (
    "slot" INTEGER NOT NULL,
    "products" BIGINT NOT NULL,
    "reference" BIGINT NOT NULL,
    "people" BIGINT NOT NULL,

    CONSTRAINT "stamp_pkey" PRIMARY KEY ("slot")
);

INSERT INTO "common"."stamp" SELECT generate_series(1, 64), 0, 0, 0;

-- Changes the stamp that the trigger names, once in a transaction. The new value is random, so that
-- a database which is set back to an earlier state never repeats a later stamp.
CREATE FUNCTION "common"."change_stamp"() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  realm CONSTANT text := TG_ARGV[0];
  fresh CONSTANT bigint := random() * 2 ^ 52;
  free_slot int;
BEGIN
  IF current_setting('provender.stamped_' || realm, true) = 'yes' THEN
    RETURN NULL;
  END IF;
  PERFORM set_config('provender.stamped_' || realm, 'yes', true);

  -- Writers take different rows, so that none waits for another.
  SELECT slot INTO free_slot FROM "common"."stamp" LIMIT 1 FOR UPDATE SKIP LOCKED;
  UPDATE "common"."stamp" SET
    products = CASE realm WHEN 'products' THEN fresh ELSE products END,
    reference = CASE realm WHEN 'reference' THEN fresh ELSE reference END,
    people = CASE realm WHEN 'people' THEN fresh ELSE people END
  WHERE slot = COALESCE(free_slot, 1);
  RETURN NULL;
END $$;

DO $$
DECLARE
  watched record;
BEGIN
  FOR watched IN
    SELECT realm, writes, unnest(tables) AS name FROM (VALUES
      ('products', 'INSERT OR UPDATE OR DELETE', ARRAY[
        'catalog.product', 'catalog.listing', 'catalog.tally', 'catalog.country',
        'catalog.search_word', 'scoring.score_sheet', 'stores.availability', 'stores.price',
        'provenance.observation', 'provenance.decision', 'provenance.resolution', 'provenance.change']),
      -- Scans update a conflict's count, which only curators' queues show.
      ('products', 'INSERT OR UPDATE OF status OR DELETE', ARRAY['provenance.conflict']),
      ('reference', 'INSERT OR UPDATE OR DELETE', ARRAY[
        'catalog.category', 'catalog.search_weight', 'stores.store', 'provenance.source',
        'provenance.field_policy', 'provenance.readiness_policy', 'flags.flag', 'flags.flag_override']),
      ('people', 'INSERT OR UPDATE OR DELETE', ARRAY['preferences.preference']),
      -- Nothing is kept about a user or a token before it exists.
      ('people', 'UPDATE OR DELETE', ARRAY['accounts."user"', 'accounts.credential'])
    ) AS groups(realm, writes, tables)
  LOOP
    EXECUTE format(
      'CREATE TRIGGER change_stamp AFTER %s OR TRUNCATE ON %s FOR EACH STATEMENT EXECUTE FUNCTION common.change_stamp(%L)',
      watched.writes, watched.name, watched.realm);
  END LOOP;
END $$;
