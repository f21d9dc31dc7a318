import path from "node:path";
import { InputError, requireInRange } from "../../../lib/base/index.ts";
import { type RunInWorker, type Settings, sharedWorkerPool } from "../../../lib/platform/index.ts";
import type { ViewerContext } from "../../catalog/index.ts";
import type { Services } from "../../contracts/index.ts";
import type {
  BasketInput,
  QueryBasketReviewArgs,
  QueryBasketSwapsArgs,
} from "../generated/resolvers.ts";
import { readOfferedProducts, readStoreOffers } from "./offered-products.ts";
import { readLines, readRequest, requireProductIds } from "./request.ts";
import type { Basket, BasketLine } from "./results.ts";
import type { Operation, OperationResults } from "./tasks.ts";
// Importing a type from the worker is what makes the build compile it.
import type { Task } from "./worker.ts";

type Scope = Services & { loaders: ViewerContext };

const WORKER_SCRIPT = new URL(`./worker${path.extname(import.meta.filename)}`, import.meta.url);
const MAX_SWAPS = 20;

/** Extra time beyond the solver's limit, for a worker to start and to read a very large country. */
const GRACE_MS = 30_000;

function poolFor(settings: Settings): RunInWorker<Task> {
  return sharedWorkerPool(WORKER_SCRIPT, {
    workers: settings.BASKET_WORKERS,
    queueLength: settings.BASKET_QUEUE_LENGTH,
    // A task that starts any later would finish after the gateway's timeout.
    maxWaitMs: Math.max(1000, settings.SUBGRAPH_TIMEOUT_MS - settings.BASKET_TIME_LIMIT_MS),
    maxRunMs: settings.BASKET_TIME_LIMIT_MS + GRACE_MS,
    busyMessage: "Too many baskets are being planned. Try again shortly.",
  });
}

async function runInWorker<Asked extends Operation>(
  { db, settings, loaders }: Scope,
  input: BasketInput,
  operation: Asked,
): Promise<OperationResults[Asked["kind"]]> {
  const { request, filter } = await readRequest(db, loaders, input);
  const answer = await poolFor(settings)(async () => ({
    operation,
    request,
    offers: await readOfferedProducts(db, request, filter, settings.BASKET_PRICE_MAX_AGE_DAYS),
    storeOffers: await readStoreOffers(db, request, filter, settings.BASKET_PRICE_MAX_AGE_DAYS),
    productsInCountry: filter.productsInCountry,
  }));
  return answer as OperationResults[Asked["kind"]];
}

export async function findBasket(scope: Scope, input: BasketInput): Promise<Basket> {
  const timeLimitMs = scope.settings.BASKET_TIME_LIMIT_MS;
  const answer = await runInWorker(scope, input, { kind: "plan", timeLimitMs });
  if (answer === "GAVE_UP") {
    const message = `No basket was found within ${timeLimitMs} ms. Try again, or choose fewer stores or categories.`;
    throw new InputError("RATE_LIMITED", message);
  }
  return answer;
}

export async function reviewBasket(scope: Scope, args: QueryBasketReviewArgs): Promise<Basket> {
  return runInWorker(scope, args.input, {
    kind: "review",
    lines: await readLines(scope.db, args.lines),
  });
}

export async function findSwaps(scope: Scope, args: QueryBasketSwapsArgs): Promise<BasketLine[]> {
  const first = requireInRange(args.first ?? 5, [1, MAX_SWAPS], ["first"]);
  const lines = await readLines(scope.db, args.lines);
  const [productId = 0] = await requireProductIds(scope.db, [args.productId], ["productId"]);
  if (!lines.some((line) => line.productId === productId)) {
    throw new InputError("INVALID_INPUT", "productId is not among the lines.", ["productId"]);
  }
  return runInWorker(scope, args.input, { kind: "swaps", lines, productId, first });
}
