import type { DescriptorTerms } from "../language.ts";

export const descriptors: DescriptorTerms = {};
