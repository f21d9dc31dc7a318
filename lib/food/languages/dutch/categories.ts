import type { CategoryWords } from "../language.ts";

export const categories: CategoryWords = {};
