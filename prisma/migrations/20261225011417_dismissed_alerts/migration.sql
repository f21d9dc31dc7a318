-- AlterTable
ALTER TABLE "journal"."alert" ADD COLUMN     "dismissed_at" TIMESTAMPTZ(3);
