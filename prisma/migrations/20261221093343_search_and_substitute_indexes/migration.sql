-- DropIndex
DROP INDEX "catalog"."listing_tags_idx";

-- AlterTable
ALTER TABLE "catalog"."listing" ADD COLUMN     "groups" INTEGER[];

-- AlterTable
ALTER TABLE "catalog"."search_word" ADD COLUMN     "reversed" TEXT COLLATE "C";
UPDATE "catalog"."search_word" SET "reversed" = reverse("word");
ALTER TABLE "catalog"."search_word" ALTER COLUMN "reversed" SET NOT NULL;

-- CreateTable
CREATE TABLE "catalog"."name_start" (
    "country" TEXT NOT NULL,
    "start" TEXT COLLATE "C" NOT NULL,
    "size" SMALLINT NOT NULL,
    "health" SMALLINT NOT NULL,
    "product_id" INTEGER NOT NULL,

    CONSTRAINT "name_start_pkey" PRIMARY KEY ("country","start","product_id","size","health")
);

-- CreateTable
CREATE TABLE "catalog"."group_member" (
    "country" TEXT NOT NULL,
    "group_id" INTEGER NOT NULL,
    "unhealthiness" SMALLINT NOT NULL,
    "product_id" INTEGER NOT NULL,

    CONSTRAINT "group_member_pkey" PRIMARY KEY ("country","group_id","unhealthiness","product_id")
);

-- CreateIndex
CREATE INDEX "search_word_reversed_idx" ON "catalog"."search_word"("reversed");

-- These two are read from their indexes alone, which works only for pages that a vacuum has seen.
ALTER TABLE "catalog"."name_start" SET (autovacuum_vacuum_insert_scale_factor = 0.02, autovacuum_vacuum_scale_factor = 0.01);
ALTER TABLE "catalog"."group_member" SET (autovacuum_vacuum_insert_scale_factor = 0.02, autovacuum_vacuum_scale_factor = 0.01);

CREATE TRIGGER change_stamp AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON "catalog"."name_start"
  FOR EACH STATEMENT EXECUTE FUNCTION "common"."change_stamp"('products');
CREATE TRIGGER change_stamp AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON "catalog"."group_member"
  FOR EACH STATEMENT EXECUTE FUNCTION "common"."change_stamp"('products');
