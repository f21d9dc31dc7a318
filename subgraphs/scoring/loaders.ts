import DataLoader from "dataloader";
import { createMemo, type Loader, rowLoader } from "../../lib/platform/index.ts";
import { type Audience, audienceOf, talliesOf, type Tally } from "../catalog/index.ts";
import type { RequestScope, SubgraphContext } from "../contracts/index.ts";
import { type ScoreSheet, scoreSheetsOf } from "./score-sheets.ts";

type Shelf = Pick<Tally, "country" | "category">;

interface Loaders extends Audience {
  sheet: Loader<number, ScoreSheet | null>;
  tallies: DataLoader<Shelf, Tally[], string>;
}

export type Context = SubgraphContext<Loaders>;

const sheets = createMemo<number, ScoreSheet | null>("products", 10_000);
const shelfTallies = createMemo<string, Tally[]>("products", 1000);

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  return {
    ...audienceOf(scope),
    sheet: rowLoader(
      (ids) => scoreSheetsOf(db, ids),
      (sheet) => sheet.productId,
      sheets.entriesFor(scope),
    ),
    tallies: new DataLoader(
      async (shelves) => {
        const countries = shelves.map(({ country }) => country);
        const tallies = await talliesOf(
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
