import DataLoader from "dataloader";
import { type Audience, audienceOf, talliesOf, type Tally } from "../catalog/index.ts";
import {
  type Loader,
  type RequestScope,
  rowLoader,
  type SubgraphContext,
} from "../common/index.ts";
import { type ScoreSheet, scoreSheetsOf } from "./score-sheets.ts";

type Shelf = Pick<Tally, "country" | "category">;

interface Loaders extends Audience {
  sheet: Loader<number, ScoreSheet | null>;
  tallies: Loader<Shelf, Tally[]>;
}

export type Context = SubgraphContext<Loaders>;

export function createLoaders(scope: RequestScope): Loaders {
  const { db } = scope;
  return {
    ...audienceOf(scope),
    sheet: rowLoader(
      (ids) => scoreSheetsOf(db, ids),
      (sheet) => sheet.productId,
    ),
    tallies: new DataLoader(async (shelves) => {
      const countries = shelves.map(({ country }) => country);
      const tallies = await talliesOf(
        db,
        countries,
        shelves.map(({ category }) => category),
      );
      return shelves.map(({ country, category }) =>
        tallies.filter((tally) => tally.country === country && tally.category === category),
      );
    }),
  };
}
