import path from "node:path";

/** @type {import("next").NextConfig} */
export default {
  output: "export",
  basePath: "/admin",
  trailingSlash: true,
  turbopack: { root: path.join(import.meta.dirname, "..") },
  // `npm run check:types` does this, and a first start should not wait for it.
  typescript: { ignoreBuildErrors: true },
  agentRules: false,
  // Otherwise every build asks an outside host whether Next should be upgraded.
  experimental: { agentUpgrade: false },
};
