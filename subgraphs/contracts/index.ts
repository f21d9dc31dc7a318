export * from "./events.ts";
export * from "./permissions.ts";
export * from "./services.ts";
export * from "./subgraph.ts";
export * from "./viewer.ts";
