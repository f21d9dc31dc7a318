import { defineConfig } from "vitest/config";

const ENDPOINT_TESTS = "test/endpoint/**/*.test.ts";
const WHOLE_PRODUCT_TESTS = [
  "{admin/test,test/command,test/histories/endpoint,test/upgrade}/**/*.test.ts",
  "test/docs/{commands,tutorial}.test.ts",
];

/** The one browser test that `npm test` runs. */
const QUICK_BROWSER_TEST = "sign-in";

/** Those that start many processes or a browser. `npm test -- --all` runs them, as CI does. */
const LONG_TESTS = [
  `admin/test/!(${QUICK_BROWSER_TEST}).test.ts`,
  "test/command/{backup,compose,export,faults,import,import-mapping,journal}.test.ts",
  "test/command/{lookups,redis,serve,supergraph,sync,words}.test.ts",
];

const withDatabase = {
  setupFiles: "test/support/loopback-only.js",
  globalSetup: "test/support/global-setup.ts",
  testTimeout: 60_000,
  hookTimeout: 60_000,
  expect: { poll: { timeout: 15_000, interval: 20 } },
};

const withProcesses = {
  ...withDatabase,
  provide: { topology: "in-process" },
  testTimeout: 120_000,
} as const;

export default defineConfig({
  // Vite would pick graphql's ES build while Apollo loads its CommonJS one, and the two do not mix.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    maxWorkers: 2,
    globalSetup: "test/support/announce-skips.ts",
    projects: [
      {
        test: {
          name: "rules",
          include: ["{admin,cli,gateway,lib,subgraphs,test}/**/*.test.ts"],
          exclude: [ENDPOINT_TESTS, ...WHOLE_PRODUCT_TESTS],
          testTimeout: 60_000,
          isolate: false,
        },
      },
      // The endpoint's tests run twice: once for each way that subgraphs can run.
      ...(["in-process", "over-http"] as const).map((topology) => ({
        test: {
          ...withDatabase,
          name: topology,
          include: [ENDPOINT_TESTS],
          provide: { topology },
          isolate: false,
        },
      })),
      {
        test: {
          ...withProcesses,
          name: "whole-product",
          include: WHOLE_PRODUCT_TESTS,
          exclude: LONG_TESTS,
        },
      },
      { test: { ...withProcesses, name: "long", include: LONG_TESTS } },
    ],
  },
});
