import type { Row } from "./table.ts";

export const ADDITIVES: Row[] = [];
