import { UserFacingError } from "../../../lib/base/index.ts";
import type { Job } from "../../../lib/platform/index.ts";
import type { Services } from "../../contracts/index.ts";
import { syncMirror } from "./sync.ts";

/** A file that fails makes the job fail, so that it is tried again. A gap does not: no retry closes it. */
export const syncOpenFoodFacts: Job<Services> = {
  name: "sync-open-food-facts",
  cron: "23 11 * * *",
  retries: { limit: 3, delaySeconds: 900 },
  async run(services: Services, signal: AbortSignal) {
    if (!services.settings.OPEN_FOOD_FACTS_SYNC_ENABLED) {
      return;
    }
    const { failures } = await syncMirror(services, { signal });
    if (failures.length > 0) {
      throw new UserFacingError(failures.join(" "));
    }
  },
};
