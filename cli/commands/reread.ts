import { UserFacingError } from "../../lib/base/index.ts";
import type { Services } from "../../subgraphs/contracts/index.ts";
import { rereadProducts } from "../../subgraphs/provenance/index.ts";
import { interruption } from "../interruption.ts";

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Reads again the products that a change to the lexicon has queued, until none is left. */
export async function finishRereading(services: Services, queuedCount: number): Promise<void> {
  await rereadProducts(services, interruption);
  if (interruption.aborted) {
    throw new UserFacingError(
      "interrupted. The change is saved, and a running server reads the other products again.",
    );
  }
  console.log(`Read ${countOf(queuedCount, "product")} again.`);
}
