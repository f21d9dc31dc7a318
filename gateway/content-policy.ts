import { createHash } from "node:crypto";

const INLINE_SCRIPT = /<script\b[^>]*>([^]*?)<\/script>/g;

function hashOf(script: string): string {
  return `'sha256-${createHash("sha256").update(script).digest("base64")}'`;
}

/** The content security policy of a console page. Of inline scripts, only its own may run. */
export function contentPolicyFor(html: string): string {
  const scripts = [...html.matchAll(INLINE_SCRIPT)].flatMap(([, script]) => script || []);
  return [
    "default-src 'self'",
    // The barcode reader is WebAssembly.
    ["script-src 'self' 'wasm-unsafe-eval'", ...new Set(scripts.map(hashOf))].join(" "),
    // The explorer's editor writes its own style sheet.
    "style-src 'self' 'unsafe-inline'",
    // Product images are on other hosts. The console loads one only when asked to.
    "img-src 'self' data: blob: https:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");
}
