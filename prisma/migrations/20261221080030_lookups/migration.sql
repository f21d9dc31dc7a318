-- CreateTable
CREATE TABLE "provenance"."lookup" (
    "barcode" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "is_refresh" BOOLEAN NOT NULL,
    "problem" TEXT,
    "attempts" INTEGER NOT NULL,
    "requested_at" TIMESTAMPTZ(3) NOT NULL,
    "due_at" TIMESTAMPTZ(3),
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "lookup_pkey" PRIMARY KEY ("barcode")
);

-- CreateTable
CREATE TABLE "provenance"."lookup_slot" (
    "slot" INTEGER NOT NULL,
    "free_at" TIMESTAMPTZ(6) NOT NULL,
    "is_reading" BOOLEAN NOT NULL,

    CONSTRAINT "lookup_slot_pkey" PRIMARY KEY ("slot")
);

-- CreateIndex
CREATE INDEX "lookup_due_at_idx" ON "provenance"."lookup"("due_at");
