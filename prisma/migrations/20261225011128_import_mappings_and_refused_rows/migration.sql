-- CreateTable
CREATE TABLE "provenance"."source_mapping" (
    "source_key" TEXT NOT NULL,
    "headers_digest" TEXT NOT NULL,
    "mapping" JSONB NOT NULL,
    "saved_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "source_mapping_pkey" PRIMARY KEY ("source_key","headers_digest")
);

-- CreateTable
CREATE TABLE "provenance"."refused_rows" (
    "import_id" INTEGER NOT NULL,
    "rows_before" INTEGER NOT NULL,
    "row_count" INTEGER NOT NULL,
    "text" BYTEA NOT NULL,

    CONSTRAINT "refused_rows_pkey" PRIMARY KEY ("import_id","rows_before")
);

-- AddForeignKey
ALTER TABLE "provenance"."refused_rows" ADD CONSTRAINT "refused_rows_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "provenance"."import"("id") ON DELETE CASCADE ON UPDATE CASCADE;
