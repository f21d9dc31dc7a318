import type { Page } from "playwright-core";
import type { ViewContext } from "./views.ts";

type Steps = (page: Page) => Promise<unknown>;

/** Two people who use one form at once. Each file in `admin/test/two-people` exports `cases`. */
export interface TwoPeopleCase {
  name: string;
  /** Creates what they work on. `check` asserts what is stored in the end. */
  setUp: (context: ViewContext) => Promise<{ path: string; check: () => Promise<unknown> }>;
  /** For a user's own data: the two are one person in two windows. */
  isSameUser?: boolean;
  /** The first person opens the form and fills it in. */
  begin: Steps;
  /** Meanwhile the second changes the same thing, and saves. */
  interfere: Steps;
  /** The first person saves. */
  finish: Steps;
  /** Part of the refusal that the first person gets. Without it, the two changes are merged. */
  refusedWith?: string;
}
