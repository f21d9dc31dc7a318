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

type Shelf = Pick<ScoreCount, "country" | "category">;

interface Loaders extends ViewerContext {
  sheet: Loader<number, ScoreSheet | null>;
  tallies: DataLoader<Shelf, ScoreCount[], string>;
}

export type Context = SubgraphContext<Loaders>;

const sheets = createRowCache<number, ScoreSheet | null>("products", 10_000);
const shelfTallies = createRowCache<string, ScoreCount[]>("products", 1000);

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  return {
    ...createViewerContext(scope),
    sheet: rowLoader(
      (ids) => scoreSheetsOf(db, ids),
      (sheet) => sheet.productId,
      sheets.entriesFor(scope),
    ),
    tallies: new DataLoader(
      async (shelves) => {
        const countries = shelves.map(({ country }) => country);
        const tallies = await scoreCountsOf(
          db,
          countries,
          shelves.map(({ category }) => category),
        );
        return shelves.map(({ country, category }) =>
          tallies.filter((tally) => tally.country === country && tally.category === category),
        );
      },
      {
        cacheKeyFn: ({ country, category }) => `${country} ${category}`,
        cacheMap: shelfTallies.entriesFor(scope),
      },
    ),
  };
}
