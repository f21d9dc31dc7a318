import type { Grammar } from "../language.ts";

export const grammar: Grammar = { endings: new Set([""]) };
