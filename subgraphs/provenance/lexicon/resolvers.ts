import { Readable } from "node:stream";
import { InputError, UserFacingError } from "../../../lib/base/index.ts";
import { findMeaning, LANGUAGES, MEANINGS } from "../../../lib/food/index.ts";
import { type Actor, payload, payloadOf } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import type { Resolvers } from "../generated/resolvers.ts";
import { previewWord } from "./preview.ts";
import { TAXONOMY_SOURCE } from "./stored-lexicon.ts";
import { listTaughtWords } from "./taught-word-rows.ts";
import {
  createTaughtWord,
  deleteTaughtWord,
  startRereading,
  updateTaughtWord,
  wordRevisions,
} from "./taught-words.ts";
import { listTaxonomies } from "./taxonomies.ts";
import { listUnrecognisedTerms } from "./unrecognised-terms.ts";
import { exportWords, importWords, type WordImportReport } from "./word-files.ts";

const TEACH = "word:teach";

async function importCsv(
  services: Services,
  actor: Actor,
  csv: string,
  isDryRun: boolean,
): Promise<WordImportReport> {
  try {
    const source = { bytes: Readable.from([Buffer.from(csv)]) };
    const report = await importWords(services, actor, source, { isDryRun });
    if (!isDryRun) {
      await startRereading(services);
    }
    return report;
  } catch (error) {
    throw error instanceof UserFacingError
      ? new InputError("INVALID_INPUT", error.message, ["csv"])
      : error;
  }
}

export const lexiconResolvers: Resolvers = {
  Query: {
    unrecognisedTerms: (_, args, { db }) => listUnrecognisedTerms(db, args),
    wordMeanings: () => MEANINGS,
    taughtWords: (_, args, { db }) => listTaughtWords(db, args),
    taughtWordPreview: async (_, args, { db, loaders }) =>
      previewWord(db, await loaders.rules(), args),
    taughtWordsCsv: async (_, __, { db }) => (await exportWords(db)).csv,
    async lexiconStatus(_, __, { db, loaders }) {
      const source = await loaders.source(TAXONOMY_SOURCE);
      return {
        languages: LANGUAGES.map(({ code }) => code),
        taxonomies: (await listTaxonomies(db)).map((taxonomy) => ({ ...taxonomy, source })),
        waitingCount: await db.reread.count(),
      };
    },
  },
  Mutation: {
    taughtWordCreate: (_, args, context) =>
      payloadOf(createTaughtWord(context, context.viewer.require(TEACH), args)),
    taughtWordUpdate: (_, args, context) =>
      payloadOf(updateTaughtWord(context, context.viewer.require(TEACH), args)),
    taughtWordDelete: (_, args, context) =>
      payloadOf(deleteTaughtWord(context, context.viewer.require(TEACH), args)),
    taughtWordsImport: (_, { csv, dryRun }, context) =>
      payload("report", importCsv(context, context.viewer.require(TEACH), csv, dryRun ?? false)),
  },
  TaughtWord: {
    revision: wordRevisions.of,
    id: ({ id }) => String(id),
    meanings: ({ concepts }) => concepts.flatMap((id) => findMeaning(id) ?? []),
    taughtBy: ({ actorId }) => (actorId ? { id: actorId } : null),
  },
  UnrecognisedExample: {
    product: ({ productId }) => ({ id: String(productId) }),
  },
};
