import { createHash } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { z } from "zod";
import { countryCode } from "../../lib/base/index.ts";
import { pathOf, readBody, sendJson } from "../../lib/platform/index.ts";
import { type RequestScope, ROLES, type Route } from "../contracts/index.ts";
import type { Evaluation, FlagReason, FlagSubject } from "./evaluation.ts";
import { OFF_VARIANT } from "./flag-input.ts";
import type { Flag } from "./flags.ts";
import { loadEvaluator, viewerAsSubject } from "./subjects.ts";

const PATH = "/ofrep/v1/evaluate/flags";
const BODY_LIMIT_BYTES = 64 * 1024;

const text = z
  .string()
  .max(200)
  .regex(/^[^\0]*$/u)
  .refine((value) => value.isWellFormed());
const role = z.string().toUpperCase().pipe(z.enum(ROLES));

/** Attributes that flags cannot target are allowed, and ignored. */
const REQUEST = z.object({
  context: z
    .object({
      targetingKey: text.optional(),
      country: text.refine(countryCode, "is no ISO 3166-1 alpha-2 code").toUpperCase().optional(),
      role: role.optional(),
      roles: z.array(role).optional(),
      environment: text.optional(),
    })
    .default({}),
});

const REASONS: Record<FlagReason, string> = {
  UNKNOWN_FLAG: "DISABLED",
  SWITCHED_OFF: "DISABLED",
  EXPIRED: "DISABLED",
  DEPENDENCY_OFF: "DISABLED",
  USER_OVERRIDE: "TARGETING_MATCH",
  COUNTRY_OVERRIDE: "TARGETING_MATCH",
  NOT_TARGETED: "TARGETING_MATCH",
  TARGETED: "TARGETING_MATCH",
  OUTSIDE_ROLLOUT: "SPLIT",
  IN_ROLLOUT: "SPLIT",
  ON_FOR_EVERYONE: "STATIC",
};

function resultOf({ type }: Flag, { key, isOn, variant, reason }: Evaluation): object {
  if (type !== "VARIANT") {
    return { key, value: isOn, reason: REASONS[reason], variant: isOn ? "on" : "off" };
  }
  const value = variant ?? OFF_VARIANT;
  const isSplit = reason === "ON_FOR_EVERYONE" || reason === "TARGETED";
  return { key, value, reason: isSplit ? "SPLIT" : REASONS[reason], variant: value };
}

/**
 * Reads the subject from the request's context. A server asks on behalf of its own users, so the
 * context is trusted; a flag's value grants no access. The caller's own id, country and roles fill
 * in missing attributes only when the context is about the caller.
 */
async function readSubject(
  request: IncomingMessage,
  scope: RequestScope,
): Promise<FlagSubject | { errorCode: string; errorDetails: string }> {
  const body = await readBody(request, BODY_LIMIT_BYTES);
  let json: unknown;
  try {
    json = JSON.parse(body || "{}");
  } catch {
    return { errorCode: "PARSE_ERROR", errorDetails: "The body is not JSON." };
  }
  const { data, error } = REQUEST.safeParse(json);
  if (error) {
    const problems = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
    return { errorCode: "INVALID_CONTEXT", errorDetails: problems.join("; ") };
  }

  const { targetingKey, country, environment } = data.context;
  const roles = data.context.roles ?? (data.context.role && [data.context.role]);
  const isAboutCaller = !targetingKey || targetingKey === scope.viewer.identity?.userId;
  const caller = isAboutCaller ? await viewerAsSubject(scope, { country }) : undefined;
  return {
    id: targetingKey || (caller?.id ?? null),
    country: country ?? caller?.country ?? null,
    roles: roles ?? caller?.roles ?? [],
    environment: environment ?? scope.settings.PROVENDER_ENVIRONMENT,
  };
}

/** OpenFeature's remote evaluation protocol, version 0.3. */
export const ofrepRoute: Route = {
  path: PATH,
  async handle(request, response, scope) {
    const key = pathOf(request).slice(PATH.length + 1) || undefined;
    if (request.method !== "POST") {
      response.setHeader("allow", "POST");
      return sendJson(response, 405, { errorDetails: "Flags are evaluated by POST." });
    }
    const subject = await readSubject(request, scope);
    if ("errorCode" in subject) {
      return sendJson(response, 400, { key, ...subject });
    }

    const { flags, evaluate } = await loadEvaluator(scope, subject);
    if (key) {
      const flag = flags.find((each) => each.key === key);
      return flag
        ? sendJson(response, 200, resultOf(flag, evaluate(key)))
        : sendJson(response, 404, {
            key,
            errorCode: "FLAG_NOT_FOUND",
            errorDetails: "There is no such flag.",
          });
    }

    const body = { flags: flags.map((flag) => resultOf(flag, evaluate(flag.key))) };
    const etag = `"${createHash("sha256").update(JSON.stringify(body)).digest("base64url")}"`;
    response.setHeader("etag", etag);
    response.setHeader("access-control-expose-headers", "ETag");
    if (request.headers["if-none-match"]?.includes(etag)) {
      response.writeHead(304).end();
    } else {
      sendJson(response, 200, body);
    }
  },
};
