import { availableParallelism, cpus, loadavg, totalmem } from "node:os";

const SUITES = ["catalog", "baskets", "journal"];

const [, , first] = process.argv;
const suite = first && !first.startsWith("-") ? first : "catalog";
if (!SUITES.includes(suite)) {
  console.error(`There is no benchmark "${suite}"; choose from ${SUITES.join(", ")}.`);
  process.exit(1);
}

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${machine}, load ${loadavg()[0]?.toFixed(1)}, Node ${process.version}`);
await import(`./${suite}/main.ts`);
