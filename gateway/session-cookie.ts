import type { IncomingMessage } from "node:http";
import { parseCookie, stringifySetCookie } from "cookie";

const COOKIE_NAME = "provender_session";

/** Browsers accept a cookie with this prefix only over HTTPS, and never from a sibling domain. */
const SECURE_COOKIE_NAME = `__Host-${COOKIE_NAME}`;

function isOwnOrigin(origin: string, { headers }: IncomingMessage): boolean {
  // A page cannot set either header, so a request that forges one is not from a victim's browser.
  const forwarded = String(headers["x-forwarded-host"]).split(",", 1)[0];
  const host = URL.parse(origin)?.host;
  return host !== undefined && (host === headers.host || host === forwarded);
}

/**
 * The CSRF check, and the origin check of WebSockets. SameSite alone would not do, as other ports
 * and sibling domains count as the same site.
 */
export function isSameOriginRequest(request: IncomingMessage): boolean {
  const { origin, upgrade, "sec-fetch-site": site } = request.headers;
  const isRead = !upgrade && (request.method === "GET" || request.method === "HEAD");
  if (site !== undefined) {
    return site === "same-origin" || (site === "none" && isRead);
  }
  // Browsers name the origin of every write and of every WebSocket.
  return origin === undefined ? isRead : isOwnOrigin(origin, request);
}

/** The token in the console's cookie. The cookie of a cross-origin request is ignored. */
export function sessionTokenOf(request: IncomingMessage): string | undefined {
  const { cookie } = request.headers;
  if (!cookie || !isSameOriginRequest(request)) {
    return undefined;
  }
  const cookies = parseCookie(cookie);
  return cookies[SECURE_COOKIE_NAME] ?? cookies[COOKIE_NAME];
}

/** The value of `Set-Cookie`. A time in the past removes the cookie. */
export function sessionCookie({ headers }: IncomingMessage, token: string, expires: Date): string {
  const secure = [headers.origin, headers["x-forwarded-proto"]].some((value) =>
    String(value).startsWith("https"),
  );
  return stringifySetCookie({
    name: secure ? SECURE_COOKIE_NAME : COOKIE_NAME,
    value: token,
    expires,
    path: "/",
    httpOnly: true,
    sameSite: "strict",
    secure,
  });
}
