import type { Subgraph } from "../common/index.ts";
import { createLoaders } from "./loaders.ts";
import { resolvers } from "./resolvers.ts";

export { type ScoreKeys } from "./scores.ts";
export { type ScoreInputs, scoreInputsOf } from "./inputs.ts";
export { computeRisk } from "./risk.ts";
export {
  deleteScoreSheets,
  saveScoreSheets,
  type ScoreSheet,
  scoreSheetsOf,
} from "./score-sheets.ts";
export { scoreKeysOf } from "./scores.ts";
export type { UnhealthinessModel } from "./unhealthiness.ts";

export const scoring: Subgraph = {
  name: "scoring",
  resolvers,
  createLoaders,
  access: { "Query.scoreLabel": "public", Product: "public" },
};
