import { homedir } from "node:os";
import path from "node:path";
import { z } from "zod";
import { countryCode, UserFacingError } from "../base/index.ts";
import { packagePath } from "./package-path.ts";

function wholeNumber(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

const commaList = z.string().transform((text) => text.split(",").map((item) => item.trim()));

const SUBGRAPH_URL = /^([a-z]+)=(https?:\/\/\S+)$/;

/** Every environment variable that Provender reads. See docs/reference/configuration.md. */
const SETTINGS = z.object({
  PORT: wholeNumber(0, 65_535).default(4000),
  PROVENDER_HOST: z.string().default("127.0.0.1"),
  PROVENDER_DATA_DIR: z
    .string()
    .transform((folder) => path.resolve(folder))
    .default(defaultDataFolder),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, { error: "must start with postgresql://" })
    .optional(),
  DEFAULT_COUNTRY: z
    .string()
    .refine(countryCode, { error: "must be an ISO 3166-1 alpha-2 code, such as PL" })
    .toUpperCase()
    .optional(),
  PROVENDER_ENVIRONMENT: z.string().trim().default("production"),
  SIGN_UP_ENABLED: z.stringbool({ error: "must be true or false" }).default(true),
  SESSION_LIFETIME_SECONDS: wholeNumber(1, 365 * 86_400).default(14 * 86_400),
  SCAN_LIMIT_PER_DAY: wholeNumber(1, 1_000_000_000).default(100),
  SUBMISSION_LIMIT_PER_DAY: wholeNumber(1, 1_000_000_000).default(10),
  READING_RETENTION_DAYS: wholeNumber(1, 36_500).default(400),
  PRICE_OLD_AFTER_DAYS: wholeNumber(1, 36_500).default(90),
  BASKET_PRICE_MAX_AGE_DAYS: wholeNumber(1, 36_500).default(730),
  BASKET_TIME_LIMIT_MS: wholeNumber(1, 600_000).default(4000),
  BASKET_WORKERS: wholeNumber(1, 64).default(1),
  BASKET_QUEUE_LENGTH: wholeNumber(0, 10_000).default(16),
  LABEL_TIME_LIMIT_MS: wholeNumber(1, 600_000).default(20_000),
  LABEL_WORKERS: wholeNumber(1, 64).default(1),
  LABEL_QUEUE_LENGTH: wholeNumber(0, 1000).default(4),
  UNHEALTHINESS_MODEL: z.enum(["v3.2", "v3.3"], { error: "must be v3.2 or v3.3" }).default("v3.3"),
  OPEN_FOOD_FACTS_CONTACT: z.email({ error: "must be an email address" }).optional(),
  OPEN_FOOD_FACTS_EXPORT_URL: z
    .url({ protocol: /^https?$/, error: "must be an http or https URL" })
    .default("https://static.openfoodfacts.org/data/openfoodfacts-products.jsonl.gz"),
  OPEN_FOOD_FACTS_SYNC_ENABLED: z.stringbool({ error: "must be true or false" }).default(false),
  OPEN_FOOD_FACTS_API_URL: z
    .url({ protocol: /^https?$/, error: "must be an http or https URL" })
    .refine((url) => !/^[^/]*\/\/[^/]*@/.test(url), { error: "must hold no user name or password" })
    .optional(),
  LOOKUP_TIMEOUT_MS: wholeNumber(1, 60_000).default(10_000),
  LOOKUP_BACKLOG_LIMIT: wholeNumber(1, 3000).default(300),
  RESPONSE_CACHE_MB: wholeNumber(0, 16_384).default(64),
  CORS_ORIGINS: commaList.default([]),
  TRUSTED_PROXIES: commaList.default([]),
  SUBGRAPH_URLS: commaList
    .refine((pairs) => pairs.every((pair) => SUBGRAPH_URL.test(pair)), {
      error: "must be a comma-separated list of NAME=URL",
    })
    .transform((pairs) => new Map(pairs.map(splitAtEquals)))
    .default(() => new Map()),
  SUBGRAPH_TIMEOUT_MS: wholeNumber(1, 600_000).default(15_000),
  SUBGRAPH_SECRET: z.string().min(32, { error: "must have 32 characters or more" }).optional(),
  RATE_LIMIT_PER_SECOND: wholeNumber(0, 1_000_000).default(200),
  RATE_LIMIT_BURST: wholeNumber(1, 1_000_000_000).default(2000),
  SOCKET_LIMIT: wholeNumber(1, 1_000_000).default(10_000),
  SOCKET_LIMIT_PER_CALLER: wholeNumber(1, 1_000_000).default(1000),
  SUBSCRIPTION_LIMIT_PER_SOCKET: wholeNumber(1, 10_000).default(100),
  REDIS_URL: z
    .url({ protocol: /^rediss?$/, error: "must be a redis:// or rediss:// URL" })
    .optional(),
  METRICS_TOKEN: z.string().trim().min(16, { error: "must have 16 characters or more" }).optional(),
  OTEL_EXPORTER_OTLP_ENDPOINT: z
    .url({ protocol: /^https?$/, error: "must be an http or https URL" })
    .optional(),
  OTEL_SERVICE_NAME: z.string().trim().optional(),
  LOG_LEVEL: z
    .enum(["debug", "info", "warn", "error", "silent"], {
      error: "must be debug, info, warn, error or silent",
    })
    .default("warn"),
});

export type Settings = z.output<typeof SETTINGS>;

export const SETTING_NAMES = Object.keys(SETTINGS.shape);

function splitAtEquals(pair: string): [string, string] {
  const equals = pair.indexOf("=");
  return [pair.slice(0, equals), pair.slice(equals + 1)];
}

/** A checkout keeps its data in its own folder. An installed package cannot: npm replaces it. */
function defaultDataFolder(): string {
  if (!packagePath().split(path.sep).includes("node_modules")) {
    return packagePath(".data");
  }
  const dataHome = process.env["XDG_DATA_HOME"] || path.join(homedir(), ".local", "share");
  return path.join(dataHome, "provender");
}

/** An empty variable counts as unset. Messages never repeat a value, which may hold a secret. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.entries(environment).filter(([, value]) => value?.trim());
  const result = SETTINGS.safeParse(Object.fromEntries(given));
  if (!result.success) {
    const problems = result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}`);
    throw new UserFacingError(`${problems.join("; ")}.`);
  }
  if (result.data.OPEN_FOOD_FACTS_API_URL && !result.data.OPEN_FOOD_FACTS_CONTACT) {
    const reason = "which Open Food Facts asks of every client";
    throw new UserFacingError(
      `OPEN_FOOD_FACTS_API_URL needs an email in OPEN_FOOD_FACTS_CONTACT, ${reason}.`,
    );
  }
  return result.data;
}
