import DataLoader from "dataloader";
import { createRowCache, type Loader, rowLoader } from "../../lib/platform/index.ts";
import {
  type ViewerContext,
  createViewerContext,
  scoreCountsOf,
  type ScoreCount,
} from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type ScoreSheet, scoreSheetsOf } from "./score-sheets.ts";

type CountryCategory = Pick<ScoreCount, "country" | "category">;

interface Loaders extends ViewerContext {
  sheet: Loader<number, ScoreSheet | null>;
  scoreCounts: DataLoader<CountryCategory, ScoreCount[], string>;
}

export type Context = SubgraphContext<Loaders>;

const sheetCache = createRowCache<number, ScoreSheet | null>("products", 10_000);
const scoreCountCache = createRowCache<string, ScoreCount[]>("products", 1000);

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  return {
    ...createViewerContext(scope),
    sheet: rowLoader(
      (ids) => scoreSheetsOf(db, ids),
      (sheet) => sheet.productId,
      sheetCache.entriesFor(scope),
    ),
    scoreCounts: new DataLoader(
      async (keys) => {
        const countries = keys.map(({ country }) => country);
        const scoreCounts = await scoreCountsOf(
          db,
          countries,
          keys.map(({ category }) => category),
        );
        return keys.map(({ country, category }) =>
          scoreCounts.filter(
            (scoreCount) => scoreCount.country === country && scoreCount.category === category,
          ),
        );
      },
      {
        cacheKeyFn: ({ country, category }) => `${country} ${category}`,
        cacheMap: scoreCountCache.entriesFor(scope),
      },
    ),
  };
}
