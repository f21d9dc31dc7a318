import type { AdditiveTerms } from "../language.ts";

export const additives: AdditiveTerms = {};
