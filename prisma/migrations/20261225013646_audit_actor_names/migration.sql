-- AlterTable
ALTER TABLE "common"."audit_entry" ADD COLUMN     "actor_name" TEXT;
