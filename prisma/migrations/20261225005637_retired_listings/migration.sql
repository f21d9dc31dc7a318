-- CreateTable
CREATE TABLE "catalog"."retired_listing" (
    "product_id" INTEGER NOT NULL,
    "countries" TEXT[],
    "document" tsvector NOT NULL,

    CONSTRAINT "retired_listing_pkey" PRIMARY KEY ("product_id")
);

-- CreateIndex
CREATE INDEX "retired_listing_document_idx" ON "catalog"."retired_listing" USING GIN ("document");

-- CreateIndex
CREATE INDEX "product_market_idx" ON "catalog"."product"("market");
