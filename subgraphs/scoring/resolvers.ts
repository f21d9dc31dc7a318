import { parseCountry, round, serialId } from "../../lib/base/index.ts";
import {
  assessNutriScore,
  computeConfidence,
  computeRisk,
  scoreFlagsOf,
  scoreHeadlineOf,
  SCORE_PART_NAMES,
  processingRiskOf,
  riskDisagreementOf,
  type SignalConflict,
  signalConflictsOf,
  stepsToNextGrade,
  unhealthinessOf,
  scoreWarningsOf,
} from "../../lib/food/index.ts";
import { homeCountryOf } from "../catalog/index.ts";
import { currentLexicon } from "../contracts/index.ts";
import type { Resolvers } from "./generated/resolvers.ts";
import { readLabel } from "./label.ts";
import type { Unhealthiness } from "./models.ts";
import { rankAmong } from "./rank.ts";

const MODELS = { V3_2: "v3.2", V3_3: "v3.3" } as const;

const GRADE_COLOURS = { A: "#038141", B: "#85BB2F", C: "#FECB02", D: "#EE8100", E: "#E63E11" };

const partResolvers = {
  name: ({ key }: { key: keyof typeof SCORE_PART_NAMES }) => SCORE_PART_NAMES[key][0],
  unit: ({ key }: { key: keyof typeof SCORE_PART_NAMES }) => SCORE_PART_NAMES[key][1],
};

function conflictsOf({ value, inputs }: Unhealthiness): SignalConflict[] {
  return signalConflictsOf(value, inputs, assessNutriScore(inputs).grade);
}

export const resolvers: Resolvers = {
  Query: {
    async scoreLabel(_, { input }, context) {
      const inputs = await readLabel(input, context.loaders, await currentLexicon(context));
      return { inputs, model: context.settings.UNHEALTHINESS_MODEL, scoredAt: new Date() };
    },
  },

  Product: {
    scores: ({ id }, _, { loaders }) => loaders.sheet.load(serialId(id) ?? 0),
  },

  Scores: {
    nutriScore: ({ inputs }) => assessNutriScore(inputs),
    unhealthiness({ inputs, model }, args) {
      const result = unhealthinessOf(inputs, args.model ? MODELS[args.model] : model);
      return result && { ...result, inputs };
    },
    risk({ inputs }) {
      const result = computeRisk(inputs);
      return result && { ...result, inputs };
    },
    novaGroup: ({ inputs }) => inputs.novaGroup,
    processingRisk: ({ inputs }) => processingRiskOf(inputs.novaGroup),
    controversy: ({ inputs }) => inputs.controversy,
    flags: ({ inputs }) => scoreFlagsOf(inputs),
    warnings: ({ inputs }) => scoreWarningsOf(inputs),
    dataProblems: ({ inputs }) => inputs.dataProblems ?? [],
    confidence: ({ inputs }) => computeConfidence(inputs.confidence),
  },

  NutriScore: {
    color: ({ grade }) => grade && GRADE_COLOURS[grade],
    stepsToNextGrade: ({ foodGroup, values }) =>
      foodGroup && values ? stepsToNextGrade(foodGroup, values) : [],
  },

  Unhealthiness: {
    factors: ({ factors }) => factors.toSorted((a, b) => b.points - a.points),
    headline: (score) => scoreHeadlineOf(score.value, conflictsOf(score)),
    signalConflicts: conflictsOf,
    async categoryRank({ value, inputs }, args, { loaders }) {
      if (inputs.confidence.tableErrors) {
        return null;
      }
      const country =
        parseCountry(args.country) ?? homeCountryOf(inputs.countries, await loaders.country());
      const rank = rankAmong(
        value,
        await loaders.scoreCounts.load({ country, category: inputs.category }),
      );
      return rank && { ...rank, country };
    },
  },

  RiskScore: {
    disagreement: ({ level, inputs }) => riskDisagreementOf(level, assessNutriScore(inputs).grade),
  },

  ConfidenceComponent: {
    completeness({ points, maxPoints }) {
      if (points === 0) {
        return "MISSING";
      }
      return points < maxPoints ? "PARTIAL" : "COMPLETE";
    },
  },

  NutriScoreComponent: partResolvers,
  RiskPart: partResolvers,
  UnhealthinessFactor: {
    ...partResolvers,
    subScore: ({ subScore }) => round(subScore, 2),
    points: ({ points }) => round(points, 2),
  },
};
