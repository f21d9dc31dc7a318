import type { IncomingMessage } from "node:http";
import { z } from "zod";
import {
  InputError,
  parseCountry,
  parseCurrency,
  requireStorable,
} from "../../../lib/base/index.ts";
import { parseColumnChoice } from "../../../lib/readers/index.ts";
import type { ImportOptions } from "./run.ts";

const PARAMETERS = z.strictObject({
  name: z.string().min(1).max(200).default("Upload"),
  upload: z.string().optional(),
  source: z.string().optional(),
  country: z.string().optional(),
  store: z.string().optional(),
  currency: z.string().optional(),
  dryRun: z.stringbool().default(false),
  encoding: z.string().optional(),
  decimal: z.enum(["point", "comma"]).optional(),
  dateOrder: z.enum(["dmy", "mdy"]).optional(),
  sheet: z.string().optional(),
  map: z.array(z.string()),
  basis: z.string().optional(),
  remember: z.stringbool().optional(),
  ignoreRemembered: z.stringbool().optional(),
});

interface UploadParameters extends ImportOptions {
  name: string;
  /** The id that a preview gave, in place of a body. */
  upload?: string;
}

export function readParameters({ url = "" }: IncomingMessage): UploadParameters {
  const { searchParams } = new URL(url, "http://localhost");
  const given = Object.fromEntries([...searchParams].filter(([, value]) => value));
  const { data, error } = PARAMETERS.safeParse({ ...given, map: searchParams.getAll("map") });
  if (!data) {
    throw new InputError("INVALID_INPUT", z.prettifyError(error).replace(/\s+/g, " "));
  }
  requireStorable(data);
  const { dryRun, country, currency, map, ...rest } = data;
  return {
    ...rest,
    country: parseCountry(country) ?? undefined,
    currency: currency && parseCurrency(currency, ["currency"]),
    map: map.map(parseColumnChoice),
    isDryRun: dryRun,
  };
}
