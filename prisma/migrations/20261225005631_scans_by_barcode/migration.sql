-- CreateIndex
CREATE INDEX "scan_barcode_idx" ON "catalog"."scan"("barcode");
