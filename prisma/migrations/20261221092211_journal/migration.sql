-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "journal";

-- CreateEnum
CREATE TYPE "journal"."reading_type" AS ENUM ('HEART_RATE', 'STEPS');

-- CreateTable
CREATE TABLE "journal"."settings" (
    "user_id" UUID NOT NULL,
    "goals" JSONB NOT NULL DEFAULT '{}',
    "weight_kg" DOUBLE PRECISION,
    "heart_rate_threshold" INTEGER,
    "leaderboard_name" TEXT,

    CONSTRAINT "settings_pkey" PRIMARY KEY ("user_id")
);

-- CreateTable
CREATE TABLE "journal"."meal" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "idempotency_key" TEXT,
    "product_id" INTEGER,
    "name" TEXT NOT NULL,
    "amount" DOUBLE PRECISION NOT NULL,
    "unit" TEXT NOT NULL,
    "food" JSONB NOT NULL,
    "eaten_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "meal_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "journal"."reading" (
    "user_id" UUID NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "value" DOUBLE PRECISION NOT NULL,
    "type" "journal"."reading_type" NOT NULL,
    "device" TEXT NOT NULL,

    CONSTRAINT "reading_pkey" PRIMARY KEY ("user_id","type","at","device")
) PARTITION BY RANGE ("at");

-- CreateTable
CREATE TABLE "journal"."roll_up" (
    "user_id" UUID NOT NULL,
    "starts_at" TIMESTAMPTZ(3) NOT NULL,
    "total" DOUBLE PRECISION NOT NULL,
    "lowest" DOUBLE PRECISION NOT NULL,
    "highest" DOUBLE PRECISION NOT NULL,
    "count" INTEGER NOT NULL,
    "type" "journal"."reading_type" NOT NULL,
    "is_sealed" BOOLEAN NOT NULL DEFAULT false,
    "device" TEXT NOT NULL,

    CONSTRAINT "roll_up_pkey" PRIMARY KEY ("user_id","type","starts_at","device")
);

-- CreateTable
CREATE TABLE "journal"."daily_steps" (
    "user_id" UUID NOT NULL,
    "date" DATE NOT NULL,
    "device" TEXT NOT NULL,
    "steps" INTEGER NOT NULL,

    CONSTRAINT "daily_steps_pkey" PRIMARY KEY ("user_id","date","device")
);

-- CreateTable
CREATE TABLE "journal"."alert" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "last_high_at" TIMESTAMPTZ(3) NOT NULL,
    "peak" DOUBLE PRECISION NOT NULL,
    "threshold" INTEGER NOT NULL,
    "was_live" BOOLEAN NOT NULL,
    "raised_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "alert_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "journal"."workout" (
    "id" UUID NOT NULL,
    "user_id" UUID NOT NULL,
    "idempotency_key" TEXT,
    "kind" TEXT NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "date" DATE NOT NULL,
    "minutes" DOUBLE PRECISION NOT NULL,
    "distance_km" DOUBLE PRECISION,
    "energy_kcal" DOUBLE PRECISION,
    "is_weight_assumed" BOOLEAN,

    CONSTRAINT "workout_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "journal"."achievement" (
    "user_id" UUID NOT NULL,
    "kind" TEXT NOT NULL,
    "awarded_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "achievement_pkey" PRIMARY KEY ("user_id","kind")
);

-- CreateIndex
CREATE INDEX "meal_user_id_eaten_at_idx" ON "journal"."meal"("user_id", "eaten_at");

-- CreateIndex
CREATE UNIQUE INDEX "meal_user_id_idempotency_key_key" ON "journal"."meal"("user_id", "idempotency_key");

-- CreateIndex
CREATE INDEX "alert_user_id_last_high_at_idx" ON "journal"."alert"("user_id", "last_high_at");

-- CreateIndex
CREATE INDEX "alert_user_id_started_at_idx" ON "journal"."alert"("user_id", "started_at");

-- CreateIndex
CREATE INDEX "workout_user_id_started_at_idx" ON "journal"."workout"("user_id", "started_at");

-- CreateIndex
CREATE INDEX "workout_date_idx" ON "journal"."workout"("date");

-- CreateIndex
CREATE UNIQUE INDEX "workout_user_id_idempotency_key_key" ON "journal"."workout"("user_id", "idempotency_key");
