export * from "./access.ts";
export * from "./bearer-token.ts";
export * from "./executor.ts";
export * from "./http-service.ts";
export * from "./type-definitions.ts";
