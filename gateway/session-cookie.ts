import type { IncomingMessage } from "node:http";
import { parseCookie, stringifySetCookie } from "cookie";

const NAME = "provender_session";

/** Browsers accept a cookie with this prefix only over HTTPS, and never from a sibling domain. */
const SECURE_NAME = `__Host-${NAME}`;

function isOwnOrigin(origin: string, { headers }: IncomingMessage): boolean {
  // No page can set either header, so a forged one is no forged request from a victim's browser.
  const forwarded = String(headers["x-forwarded-host"]).split(",", 1)[0];
  const host = URL.parse(origin)?.host;
  return host !== undefined && (host === headers.host || host === forwarded);
}

/**
 * The CSRF check, and the origin check of WebSockets. SameSite alone would not do, as other ports
 * and sibling domains count as the same site.
 */
export function isFromOwnPage(request: IncomingMessage): boolean {
  const { origin, upgrade, "sec-fetch-site": site } = request.headers;
  const isRead = !upgrade && (request.method === "GET" || request.method === "HEAD");
  if (site !== undefined) {
    return site === "same-origin" || (site === "none" && isRead);
  }
  // Browsers name the origin of every write and of every WebSocket.
  return origin === undefined ? isRead : isOwnOrigin(origin, request);
}

/** The token in the console's cookie. A request that another page caused has none. */
export function sessionTokenOf(request: IncomingMessage): string | undefined {
  const { cookie } = request.headers;
  if (!cookie || !isFromOwnPage(request)) {
    return undefined;
  }
  const cookies = parseCookie(cookie);
  return cookies[SECURE_NAME] ?? cookies[NAME];
}

/** The value of `Set-Cookie`. A time in the past removes the cookie. */
export function sessionCookie({ headers }: IncomingMessage, token: string, expires: Date): string {
  const secure = [headers.origin, headers["x-forwarded-proto"]].some((value) =>
    String(value).startsWith("https"),
  );
  return stringifySetCookie({
    name: secure ? SECURE_NAME : NAME,
    value: token,
    expires,
    path: "/",
    httpOnly: true,
    sameSite: "strict",
    secure,
  });
}
