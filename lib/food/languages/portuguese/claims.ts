import type { ClaimWords } from "../language.ts";

export const claims: ClaimWords = {};
