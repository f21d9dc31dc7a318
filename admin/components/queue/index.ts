export * from "./bulk.ts";
export * from "./difference.tsx";
export * from "./effects.tsx";
export * from "./item.tsx";
export type { RowText } from "./queue-list.tsx";
export * from "./queue-panes.tsx";
export * from "./use-queue.ts";
