-- CreateTable
CREATE TABLE "common"."failed_job" (
    "id" UUID NOT NULL,
    "position" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "data" JSONB NOT NULL,
    "attempts" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "failed_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "failed_job_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "failed_job_position_key" ON "common"."failed_job"("position");

-- CreateIndex
CREATE INDEX "failed_job_name_idx" ON "common"."failed_job"("name");
