import type { Subgraph } from "../contracts/index.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export {
  deleteScoreSheets,
  saveScoreSheets,
  type ScoreSheet,
  scoreSheetsOf,
} from "./score-sheets.ts";

export const scoring: Subgraph = {
  name: "scoring",
  resolvers,
  createLoaders,
  access: { "Query.scoreLabel": "public", Product: "public" },
};
