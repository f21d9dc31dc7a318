-- DropIndex
DROP INDEX "catalog"."listing_countries_idx";

-- DropIndex
DROP INDEX "catalog"."listing_document_idx";

-- CreateIndex
CREATE INDEX "listing_document_countries_idx" ON "catalog"."listing" USING GIN ("document", "countries");
