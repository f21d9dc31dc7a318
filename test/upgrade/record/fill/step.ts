import type { startOpenFoodFacts } from "../../../support/open-food-facts.ts";
import type { Question } from "../../stored/answers.ts";
import type { Client } from "../../support/client.ts";
import type { Installation } from "../../support/installation.ts";
import type { Account } from "../../support/releases.ts";

export type OpenFoodFacts = Awaited<ReturnType<typeof startOpenFoodFacts>>;

export type Person = Account & Client & { id: string };

export type People = Record<"admin" | "curator" | "moderator" | "shopper", Person>;

export interface StepContext extends People {
  installation: Installation;
  openFoodFacts: OpenFoodFacts;
}

/**
 * Stores one kind of data, and gives the questions that read it back once all steps are done.
 * Their answers must hold for ever, so they ask for stored facts alone: nothing that rules work
 * out, such as a score or which claim is served, and nothing that depends on the day.
 */
export type Step = (context: StepContext) => Promise<Question[]>;
