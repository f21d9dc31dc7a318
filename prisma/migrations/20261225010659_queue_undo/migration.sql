-- AlterTable
ALTER TABLE "provenance"."conflict" ADD COLUMN     "import_ids" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
ADD COLUMN     "reversal" JSONB;

-- AlterTable
ALTER TABLE "provenance"."submission" ADD COLUMN     "outcomes" JSONB,
ADD COLUMN     "reversal" JSONB;
