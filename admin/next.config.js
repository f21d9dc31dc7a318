import path from "node:path";

/** Set by `npm run dev`. Next then passes whatever is not the console on to that server. */
const devServerUrl = process.env.PROVENDER_DEV_SERVER_URL;

/** @type {import("next").NextConfig} */
const development = {
  skipTrailingSlashRedirect: true,
  rewrites: () => [
    { source: "/session", destination: `${devServerUrl}/admin/session` },
    { source: "/:path((?!admin).*)", destination: `${devServerUrl}/:path`, basePath: false },
  ],
};

/** @type {import("next").NextConfig} */
export default {
  ...(devServerUrl ? development : { output: "export" }),
  basePath: "/admin",
  trailingSlash: true,
  turbopack: { root: path.join(import.meta.dirname, "..") },
  // `npm run check:types` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
  // Otherwise every build asks an outside host whether Next should be upgraded.
  experimental: { agentUpgrade: false },
};
