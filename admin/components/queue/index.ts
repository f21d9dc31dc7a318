export * from "./bulk.ts";
export * from "./text-diff.tsx";
export * from "./effects.tsx";
export * from "./queue-item.tsx";
export type { RowText } from "./queue-list.tsx";
export * from "./queue-panes.tsx";
export * from "./use-queue.ts";
