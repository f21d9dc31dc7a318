-- AlterTable
ALTER TABLE "catalog"."listing" ADD COLUMN     "extra_nutrients" JSONB;
