-- Trigrams serve the search for misspelt words.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "accounts";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "catalog";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "common";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "flags";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "preferences";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "provenance";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "scoring";

-- CreateSchema
CREATE SCHEMA IF NOT EXISTS "stores";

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
CREATE TABLE "catalog"."product" (
    "id" SERIAL NOT NULL,
    "barcode" TEXT NOT NULL,
    "market" TEXT NOT NULL DEFAULT '*',
    "in_store_item" TEXT,
    "merged_into_id" INTEGER,
    "facts" JSONB NOT NULL DEFAULT '{}',
    "profile" JSONB,
    "ingredient_words" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "product_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "catalog"."listing" (
    "product_id" INTEGER NOT NULL,
    "countries" TEXT[],
    "category" TEXT NOT NULL,
    "tags" TEXT[],
    "brand" TEXT,
    "brand_key" TEXT,
    "name_key" TEXT,
    "name_keys" TEXT NOT NULL,
    "document" tsvector NOT NULL,
    "is_demo" BOOLEAN NOT NULL,
    "allergens_present" SMALLINT NOT NULL,
    "allergens_traced" SMALLINT NOT NULL,
    "allergens_unknown" SMALLINT NOT NULL,
    "conditions_met" SMALLINT NOT NULL,
    "vegan" TEXT NOT NULL,
    "vegetarian" TEXT NOT NULL,
    "nutri_score" TEXT,
    "nutri_score_order" SMALLINT,
    "unhealthiness" SMALLINT,
    "ingredient_penalty" DOUBLE PRECISION,
    "nova_group" SMALLINT,
    "confidence" SMALLINT NOT NULL,
    "energy_kj" DOUBLE PRECISION,
    "energy_kcal" DOUBLE PRECISION,
    "fat" DOUBLE PRECISION,
    "saturated_fat" DOUBLE PRECISION,
    "carbohydrates" DOUBLE PRECISION,
    "sugars" DOUBLE PRECISION,
    "fibre" DOUBLE PRECISION,
    "protein" DOUBLE PRECISION,
    "salt" DOUBLE PRECISION,

    CONSTRAINT "listing_pkey" PRIMARY KEY ("product_id")
);

-- CreateTable
CREATE TABLE "catalog"."tally" (
    "country" TEXT NOT NULL,
    "category" TEXT NOT NULL,
    "unhealthiness" SMALLINT NOT NULL,
    "products" INTEGER NOT NULL,
    "graded" INTEGER NOT NULL,
    "graded_well" INTEGER NOT NULL,
    "with_nova_group" INTEGER NOT NULL,
    "ultra_processed" INTEGER NOT NULL,

    CONSTRAINT "tally_pkey" PRIMARY KEY ("country","category","unhealthiness")
);

-- CreateTable
CREATE TABLE "catalog"."search_word" (
    "word" TEXT NOT NULL,
    "spelling" TEXT NOT NULL,

    CONSTRAINT "search_word_pkey" PRIMARY KEY ("word")
);

-- CreateTable
CREATE TABLE "catalog"."search_weight" (
    "signal" TEXT NOT NULL,
    "weight" DOUBLE PRECISION NOT NULL,

    CONSTRAINT "search_weight_pkey" PRIMARY KEY ("signal")
);

-- CreateTable
CREATE TABLE "catalog"."category" (
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "names" JSONB NOT NULL DEFAULT '{}',
    "icon" TEXT,
    "description" TEXT,
    "sort_order" INTEGER NOT NULL,

    CONSTRAINT "category_pkey" PRIMARY KEY ("slug")
);

-- CreateTable
CREATE TABLE "catalog"."country" (
    "code" TEXT NOT NULL,
    "currency" TEXT,
    "language" TEXT,
    "is_nutri_score_official" BOOLEAN,
    "product_count" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "country_pkey" PRIMARY KEY ("code")
);

-- CreateTable
CREATE TABLE "catalog"."scan" (
    "id" UUID NOT NULL,
    "user_id" UUID,
    "barcode" TEXT NOT NULL,
    "country" TEXT,
    "product_id" INTEGER,
    "is_cross_country" BOOLEAN NOT NULL,
    "idempotency_key" TEXT,
    "scanned_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "scan_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "catalog"."missed_barcode" (
    "item_key" TEXT NOT NULL,
    "country" TEXT NOT NULL,
    "barcode" TEXT NOT NULL,
    "scans" INTEGER NOT NULL,
    "last_scanned_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "missed_barcode_pkey" PRIMARY KEY ("item_key","country")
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

-- CreateTable
CREATE TABLE "common"."audit_entry" (
    "id" SERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "actor_id" UUID,
    "action" TEXT NOT NULL,
    "subject_type" TEXT NOT NULL,
    "subject_id" TEXT NOT NULL,
    "before" JSONB,
    "after" JSONB,
    "reason" TEXT,

    CONSTRAINT "audit_entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "flags"."flag" (
    "key" TEXT NOT NULL,
    "description" TEXT,
    "type" TEXT NOT NULL,
    "is_enabled" BOOLEAN NOT NULL,
    "rollout" INTEGER NOT NULL DEFAULT 100,
    "variants" JSONB NOT NULL DEFAULT '[]',
    "countries" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "roles" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "environments" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "depends_on" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "expires_at" TIMESTAMPTZ(3),
    "fully_on_since" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "flag_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "flags"."flag_override" (
    "flag_key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "is_on" BOOLEAN NOT NULL,
    "variant" TEXT,

    CONSTRAINT "flag_override_pkey" PRIMARY KEY ("flag_key","kind","subject")
);

-- CreateTable
CREATE TABLE "preferences"."preference" (
    "user_id" UUID NOT NULL,
    "country" TEXT,
    "language" TEXT,
    "time_zone" TEXT,
    "diet" TEXT NOT NULL DEFAULT 'NONE',
    "avoid_allergens" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "avoid_ingredients" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "health_conditions" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "strict_diet" BOOLEAN NOT NULL DEFAULT false,
    "strict_allergens" BOOLEAN NOT NULL DEFAULT false,
    "avoid_traces" BOOLEAN NOT NULL DEFAULT false,
    "household_size" INTEGER NOT NULL DEFAULT 1,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "preference_pkey" PRIMARY KEY ("user_id")
);

-- CreateTable
CREATE TABLE "provenance"."source" (
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "base_confidence" DOUBLE PRECISION NOT NULL,
    "licence" TEXT,
    "attribution" TEXT,
    "url" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "source_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "provenance"."field_policy" (
    "country" TEXT NOT NULL,
    "field_group" TEXT NOT NULL,
    "warning_days" INTEGER NOT NULL,
    "critical_days" INTEGER NOT NULL,
    "expired_days" INTEGER NOT NULL,
    "severity" TEXT NOT NULL,

    CONSTRAINT "field_policy_pkey" PRIMARY KEY ("country","field_group")
);

-- CreateTable
CREATE TABLE "provenance"."readiness_policy" (
    "country" TEXT NOT NULL,
    "min_trust_score" DOUBLE PRECISION NOT NULL,
    "requires_allergens" BOOLEAN NOT NULL,

    CONSTRAINT "readiness_policy_pkey" PRIMARY KEY ("country")
);

-- CreateTable
CREATE TABLE "provenance"."observation" (
    "product_id" INTEGER NOT NULL,
    "source_key" TEXT NOT NULL,
    "claims" JSONB NOT NULL,
    "last_file" TEXT,
    "last_line" INTEGER,

    CONSTRAINT "observation_pkey" PRIMARY KEY ("product_id","source_key")
);

-- CreateTable
CREATE TABLE "provenance"."decision" (
    "product_id" INTEGER NOT NULL,
    "field" TEXT NOT NULL,
    "value" JSONB,
    "source_key" TEXT NOT NULL,
    "observed_at" TIMESTAMPTZ(3) NOT NULL,
    "seen" JSONB NOT NULL,
    "silenced" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "decision_pkey" PRIMARY KEY ("product_id","field")
);

-- CreateTable
CREATE TABLE "provenance"."resolution" (
    "product_id" INTEGER NOT NULL,
    "origins" JSONB NOT NULL,
    "countries" TEXT[],
    "trust_score" DOUBLE PRECISION NOT NULL,
    "warning_at" TIMESTAMPTZ(3),
    "critical_at" TIMESTAMPTZ(3),
    "expired_at" TIMESTAMPTZ(3),
    "review_at" TIMESTAMPTZ(3),
    "rules_version" INTEGER NOT NULL,

    CONSTRAINT "resolution_pkey" PRIMARY KEY ("product_id")
);

-- CreateTable
CREATE TABLE "provenance"."change" (
    "id" SERIAL NOT NULL,
    "product_id" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "cause" TEXT NOT NULL,
    "actor_id" UUID,
    "reason" TEXT,
    "import_id" INTEGER,
    "source_key" TEXT,
    "fields" JSONB,
    "effects" JSONB,

    CONSTRAINT "change_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."conflict" (
    "id" SERIAL NOT NULL,
    "product_id" INTEGER NOT NULL,
    "field" TEXT NOT NULL,
    "severity" SMALLINT NOT NULL,
    "status" TEXT NOT NULL,
    "claims" JSONB NOT NULL,
    "countries" TEXT[],
    "is_moot" BOOLEAN NOT NULL DEFAULT false,
    "impact" INTEGER NOT NULL,
    "scan_count" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "opened_at" TIMESTAMPTZ(3) NOT NULL,
    "closed_at" TIMESTAMPTZ(3),
    "closed_by_id" UUID,
    "note" TEXT,

    CONSTRAINT "conflict_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."import" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "source_key" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "actor_id" UUID,
    "report" JSONB NOT NULL,
    "last_line" INTEGER NOT NULL DEFAULT 0,
    "progress" DOUBLE PRECISION,
    "failure" TEXT,
    "started_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updated_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "import_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."imported_product" (
    "import_id" INTEGER NOT NULL,
    "product_id" INTEGER NOT NULL,
    "replaced" JSONB NOT NULL,

    CONSTRAINT "imported_product_pkey" PRIMARY KEY ("import_id","product_id")
);

-- CreateTable
CREATE TABLE "provenance"."submission" (
    "id" SERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "barcode" TEXT NOT NULL,
    "item_key" TEXT NOT NULL,
    "country" TEXT,
    "name" TEXT NOT NULL,
    "facts" JSONB NOT NULL,
    "notes" TEXT,
    "photo_url" TEXT,
    "submitter_id" UUID,
    "product_id" INTEGER,
    "triage_score" INTEGER NOT NULL,
    "triage" JSONB NOT NULL,
    "trust_change" INTEGER NOT NULL DEFAULT 0,
    "is_demo" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "decided_at" TIMESTAMPTZ(3),
    "decided_by_id" UUID,
    "reason" TEXT,
    "notices" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "submission_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."submitter" (
    "user_id" UUID NOT NULL,
    "trust" INTEGER NOT NULL,

    CONSTRAINT "submitter_pkey" PRIMARY KEY ("user_id")
);

-- CreateTable
CREATE TABLE "provenance"."photo" (
    "id" UUID NOT NULL,
    "owner_id" UUID,
    "submission_id" INTEGER,
    "kind" TEXT NOT NULL DEFAULT 'FRONT',
    "bytes" BYTEA NOT NULL,
    "width" INTEGER NOT NULL,
    "height" INTEGER NOT NULL,
    "is_public" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "photo_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "scoring"."score_sheet" (
    "product_id" INTEGER NOT NULL,
    "inputs" JSONB NOT NULL,
    "model" TEXT NOT NULL,
    "scored_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "score_sheet_pkey" PRIMARY KEY ("product_id")
);

-- CreateTable
CREATE TABLE "stores"."store" (
    "id" SERIAL NOT NULL,
    "country" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "type" TEXT,
    "website" TEXT,
    "sort_order" INTEGER NOT NULL DEFAULT 1000,
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "merged_into_id" INTEGER,

    CONSTRAINT "store_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stores"."availability" (
    "product_id" INTEGER NOT NULL,
    "store_id" INTEGER NOT NULL,
    "is_named" BOOLEAN NOT NULL DEFAULT false,
    "is_priced" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "availability_pkey" PRIMARY KEY ("product_id","store_id")
);

-- CreateTable
CREATE TABLE "stores"."price" (
    "id" SERIAL NOT NULL,
    "barcode" TEXT NOT NULL,
    "product_id" INTEGER,
    "store_id" INTEGER NOT NULL,
    "date" DATE NOT NULL,
    "source_key" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "minor_units" INTEGER NOT NULL,
    "import_id" INTEGER,

    CONSTRAINT "price_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "user_email_key" ON "accounts"."user"("email");

-- CreateIndex
CREATE UNIQUE INDEX "credential_digest_key" ON "accounts"."credential"("digest");

-- CreateIndex
CREATE INDEX "credential_user_id_idx" ON "accounts"."credential"("user_id");

-- CreateIndex
CREATE INDEX "product_in_store_item_idx" ON "catalog"."product"("in_store_item");

-- CreateIndex
CREATE INDEX "product_merged_into_id_idx" ON "catalog"."product"("merged_into_id");

-- CreateIndex
CREATE UNIQUE INDEX "product_barcode_market_key" ON "catalog"."product"("barcode", "market");

-- CreateIndex
CREATE INDEX "listing_document_idx" ON "catalog"."listing" USING GIN ("document");

-- CreateIndex
CREATE INDEX "listing_tags_idx" ON "catalog"."listing" USING GIN ("tags");

-- CreateIndex
CREATE INDEX "listing_countries_idx" ON "catalog"."listing" USING GIN ("countries");

-- CreateIndex
CREATE INDEX "listing_brand_key_idx" ON "catalog"."listing"("brand_key");

-- CreateIndex
CREATE INDEX "listing_category_unhealthiness_product_id_idx" ON "catalog"."listing"("category", "unhealthiness", "product_id");

-- CreateIndex
CREATE INDEX "listing_unhealthiness_product_id_idx" ON "catalog"."listing"("unhealthiness", "product_id");

-- CreateIndex
CREATE INDEX "listing_nutri_score_order_product_id_idx" ON "catalog"."listing"("nutri_score_order", "product_id");

-- CreateIndex
CREATE INDEX "listing_energy_kcal_product_id_idx" ON "catalog"."listing"("energy_kcal", "product_id");

-- CreateIndex
CREATE INDEX "listing_protein_product_id_idx" ON "catalog"."listing"("protein", "product_id");

-- CreateIndex
CREATE INDEX "listing_name_key_product_id_idx" ON "catalog"."listing"("name_key", "product_id");

-- CreateIndex
CREATE INDEX "search_word_word_idx" ON "catalog"."search_word" USING GIN ("word" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "scan_user_id_scanned_at_idx" ON "catalog"."scan"("user_id", "scanned_at");

-- CreateIndex
CREATE INDEX "scan_scanned_at_idx" ON "catalog"."scan"("scanned_at");

-- CreateIndex
CREATE INDEX "scan_product_id_idx" ON "catalog"."scan"("product_id");

-- CreateIndex
CREATE UNIQUE INDEX "scan_user_id_idempotency_key_key" ON "catalog"."scan"("user_id", "idempotency_key");

-- CreateIndex
CREATE INDEX "audit_entry_actor_id_id_idx" ON "common"."audit_entry"("actor_id", "id");

-- CreateIndex
CREATE INDEX "audit_entry_action_id_idx" ON "common"."audit_entry"("action", "id");

-- CreateIndex
CREATE INDEX "audit_entry_subject_type_subject_id_id_idx" ON "common"."audit_entry"("subject_type", "subject_id", "id");

-- CreateIndex
CREATE INDEX "resolution_warning_at_product_id_idx" ON "provenance"."resolution"("warning_at", "product_id");

-- CreateIndex
CREATE INDEX "resolution_review_at_idx" ON "provenance"."resolution"("review_at");

-- CreateIndex
CREATE INDEX "resolution_rules_version_idx" ON "provenance"."resolution"("rules_version");

-- CreateIndex
CREATE INDEX "change_product_id_id_idx" ON "provenance"."change"("product_id", "id");

-- CreateIndex
CREATE INDEX "conflict_status_severity_impact_scan_count_id_idx" ON "provenance"."conflict"("status", "severity", "impact", "scan_count", "id");

-- CreateIndex
CREATE UNIQUE INDEX "conflict_product_id_field_key" ON "provenance"."conflict"("product_id", "field");

-- CreateIndex
CREATE INDEX "import_fingerprint_idx" ON "provenance"."import"("fingerprint");

-- CreateIndex
CREATE INDEX "submission_status_id_idx" ON "provenance"."submission"("status", "id");

-- CreateIndex
CREATE INDEX "submission_item_key_status_idx" ON "provenance"."submission"("item_key", "status");

-- CreateIndex
CREATE INDEX "submission_product_id_status_idx" ON "provenance"."submission"("product_id", "status");

-- CreateIndex
CREATE INDEX "submission_submitter_id_created_at_idx" ON "provenance"."submission"("submitter_id", "created_at");

-- CreateIndex
CREATE INDEX "photo_submission_id_idx" ON "provenance"."photo"("submission_id");

-- CreateIndex
CREATE INDEX "photo_owner_id_created_at_idx" ON "provenance"."photo"("owner_id", "created_at");

-- CreateIndex
CREATE UNIQUE INDEX "store_country_slug_key" ON "stores"."store"("country", "slug");

-- CreateIndex
CREATE INDEX "availability_store_id_product_id_idx" ON "stores"."availability"("store_id", "product_id");

-- CreateIndex
CREATE INDEX "price_product_id_store_id_date_idx" ON "stores"."price"("product_id", "store_id", "date");

-- CreateIndex
CREATE INDEX "price_store_id_idx" ON "stores"."price"("store_id");

-- CreateIndex
CREATE INDEX "price_import_id_idx" ON "stores"."price"("import_id");

-- CreateIndex
CREATE UNIQUE INDEX "price_barcode_store_id_date_source_key_currency_minor_units_key" ON "stores"."price"("barcode", "store_id", "date", "source_key", "currency", "minor_units");

-- AddForeignKey
ALTER TABLE "accounts"."credential" ADD CONSTRAINT "credential_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "accounts"."user"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "flags"."flag_override" ADD CONSTRAINT "flag_override_flag_key_fkey" FOREIGN KEY ("flag_key") REFERENCES "flags"."flag"("key") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "provenance"."photo" ADD CONSTRAINT "photo_submission_id_fkey" FOREIGN KEY ("submission_id") REFERENCES "provenance"."submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stores"."availability" ADD CONSTRAINT "availability_store_id_fkey" FOREIGN KEY ("store_id") REFERENCES "stores"."store"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stores"."price" ADD CONSTRAINT "price_store_id_fkey" FOREIGN KEY ("store_id") REFERENCES "stores"."store"("id") ON DELETE CASCADE ON UPDATE CASCADE;
