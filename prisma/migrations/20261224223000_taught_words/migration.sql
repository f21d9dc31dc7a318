-- CreateTable
CREATE TABLE "provenance"."taught_word" (
    "id" SERIAL NOT NULL,
    "text" TEXT NOT NULL,
    "term" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "concepts" TEXT[],
    "actor_id" UUID,
    "taught_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "taught_word_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."taxonomy" (
    "kind" TEXT NOT NULL,
    "content" JSONB NOT NULL,
    "size" INTEGER NOT NULL,
    "imported_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "taxonomy_pkey" PRIMARY KEY ("kind")
);

-- CreateTable
CREATE TABLE "provenance"."lexicon_version" (
    "id" INTEGER NOT NULL,
    "version" UUID NOT NULL,

    CONSTRAINT "lexicon_version_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "provenance"."product_words" (
    "product_id" INTEGER NOT NULL,
    "unknown_words" TEXT[],
    "unrecognised_terms" TEXT[],
    "language" TEXT,

    CONSTRAINT "product_words_pkey" PRIMARY KEY ("product_id")
);

-- CreateTable
CREATE TABLE "provenance"."reread" (
    "product_id" INTEGER NOT NULL,
    "actor_id" UUID,
    "reason" TEXT NOT NULL,

    CONSTRAINT "reread_pkey" PRIMARY KEY ("product_id")
);

-- CreateIndex
CREATE UNIQUE INDEX "taught_word_term_language_key" ON "provenance"."taught_word"("term", "language");

-- CreateIndex
CREATE INDEX "product_words_unknown_words_idx" ON "provenance"."product_words" USING GIN ("unknown_words");

-- AddForeignKey
ALTER TABLE "provenance"."product_words" ADD CONSTRAINT "product_words_product_id_fkey" FOREIGN KEY ("product_id") REFERENCES "provenance"."resolution"("product_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "provenance"."reread" ADD CONSTRAINT "reread_product_id_fkey" FOREIGN KEY ("product_id") REFERENCES "provenance"."resolution"("product_id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Requests share the rules, with the lexicon, until the reference data changes.
CREATE TRIGGER change_stamp AFTER INSERT OR UPDATE OR DELETE OR TRUNCATE ON "provenance"."lexicon_version"
  FOR EACH STATEMENT EXECUTE FUNCTION common.change_stamp('reference');
