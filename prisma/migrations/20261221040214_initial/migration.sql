-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "accounts";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "common";

-- CreateEnum
CREATE TYPE "accounts"."role" AS ENUM ('USER', 'MODERATOR', 'CURATOR', 'ADMIN');

-- CreateEnum
CREATE TYPE "accounts"."credential_kind" AS ENUM ('SESSION', 'API_TOKEN');

-- CreateTable
CREATE TABLE "accounts"."user" (
    "id" UUID NOT NULL,
    "email" TEXT NOT NULL,
    "password_hash" TEXT NOT NULL,
    "roles" "accounts"."role"[],
    "is_disabled" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "user_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "accounts"."credential" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "kind" "accounts"."credential_kind" NOT NULL,
    "name" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3),

    CONSTRAINT "credential_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "common"."rate_limit" (
    "key" VARCHAR(255) NOT NULL,
    "points" INTEGER NOT NULL DEFAULT 0,
    "expire" BIGINT,

    CONSTRAINT "rate_limit_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "common"."secret" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "secret_pkey" PRIMARY KEY ("name")
);

-- CreateIndex
CREATE UNIQUE INDEX "user_email_key" ON "accounts"."user"("email");

-- CreateIndex
CREATE UNIQUE INDEX "credential_digest_key" ON "accounts"."credential"("digest");

-- CreateIndex
CREATE INDEX "credential_user_id_idx" ON "accounts"."credential"("user_id");

-- AddForeignKey
ALTER TABLE "accounts"."credential" ADD CONSTRAINT "credential_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "accounts"."user"("id") ON DELETE CASCADE ON UPDATE CASCADE;
