// Which folder may import which. `npm run check:imports` runs this; docs/architecture.md explains it.

/** A folder may import only from the layers below its own. */
const LAYERS = [
  ["cli"],
  ["gateway"],
  ["subgraphs/provenance", "subgraphs/recommendations", "subgraphs/journal"],
  ["subgraphs/scoring", "subgraphs/stores"],
  ["subgraphs/catalog"],
  ["subgraphs/accounts", "subgraphs/flags", "subgraphs/preferences"],
  ["subgraphs/runtime"],
  ["subgraphs/contracts"],
  ["lib/readers", "lib/resolve"],
  ["lib/food", "lib/platform"],
  ["lib/base"],
];

/** The folders that do no I/O, and the only packages that they may import. */
const PURE_FOLDERS = "^lib/(base|food|resolve)/";
const PURE_PACKAGES = [
  "^(crypto|util)$",
  "^node_modules/(i18n-iso-countries|safe-stable-stringify|zod)/",
];

/** Tests and benchmarks may import anything. */
const TESTS = ["\\.test\\.tsx?$", "(^|/)test/"];

/** @param {string} folder */
const inFolder = (folder) => `^${folder}/`;

/**
 * @param {string} name
 * @param {string} comment
 * @param {{ path?: string, pathNot?: string[] }} from
 * @param {object} to
 */
function forbid(name, comment, from, to) {
  const pathNot = [...TESTS, ...(from.pathNot ?? [])];
  return { name, comment, severity: "error", from: { ...from, pathNot }, to };
}

const layerRules = LAYERS.flatMap((layer, depth) => {
  const lowerIndexes = LAYERS.slice(depth + 1)
    .flat()
    .map((folder) => `^${folder}/index\\.ts$`);
  return layer.map((folder) =>
    forbid(
      "layers",
      `${folder} may import only the index.ts of a folder in a lower layer.`,
      { path: inFolder(folder) },
      { dependencyTypes: ["local"], pathNot: [inFolder(folder), ...lowerIndexes] },
    ),
  );
});

/** @type {import("dependency-cruiser").IConfiguration} */
export default {
  forbidden: [
    ...layerRules,
    forbid(
      "unlisted-folder",
      "Add this folder to LAYERS.",
      { pathNot: ["^admin/", ...LAYERS.flat().map(inFolder)] },
      {},
    ),
    forbid(
      "gateway",
      "The gateway knows the subgraphs only as schemas and data sources.",
      { path: "^gateway/" },
      { path: "^subgraphs/(?!contracts/|runtime/)" },
    ),
    forbid(
      "console",
      "The console shares only the endpoint, the nutrients with their ceilings, and the reading of numbers.",
      { path: "^admin/" },
      {
        dependencyTypes: ["local"],
        pathNot: ["^admin/", "^lib/(food/nutrients/(nutrients|ceilings)|base/numbers)\\.ts$"],
      },
    ),
    forbid(
      "pure",
      "This folder does no I/O. If the package does none either, add it to PURE_PACKAGES.",
      { path: PURE_FOLDERS },
      { pathNot: [PURE_FOLDERS, ...PURE_PACKAGES] },
    ),
    forbid(
      "readers",
      "A reader turns bytes into records, and knows no database, network or GraphQL.",
      { path: "^lib/readers/" },
      { path: ["^lib/platform/", "^(https?|net)$", "^node_modules/(pg|@prisma|graphql|@apollo)"] },
    ),
    forbid("tests", "Only tests may import from tests.", {}, { path: TESTS }),
    forbid("unresolved", "This import leads nowhere.", {}, { couldNotResolve: true }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: ["node_modules", "/generated/"] },
    exclude: { path: "^admin/(out/|\\.next/|next-env)" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default", "types"],
    },
  },
};
