import { waitFor } from "../../support/wait-for.ts";
import { scan } from "./scans.ts";
import type { Step, StepContext } from "./step.ts";
import { barcode } from "./values.ts";

/** The pause before a job's last retry is up to 160 seconds. */
const RETRY_TIMEOUT_SECONDS = 300;

/** Stops the worker during every try of one look-up, until the job has no retry left. */
async function failOneJob({ installation, openFoodFacts, admin, shopper }: StepContext) {
  const unanswered = barcode(30);
  openFoodFacts.replies.set(unanswered, () => {});
  await scan(shopper, unanswered);

  const hasFailed = async () => (await admin.get("{ failedJobs { totalCount } }")).totalCount > 0;
  while (!(await hasFailed())) {
    const tries = openFoodFacts.timesAsked(unanswered);
    const worker = installation.start(["worker"]);
    await waitFor(
      "the job's next try",
      () => openFoodFacts.timesAsked(unanswered) > tries || hasFailed(),
      RETRY_TIMEOUT_SECONDS,
    );
    await worker.stop();
  }
}

/** No worker may run after this step, as it leaves a job of each kind waiting. */
export const fillJobs: Step = async (context) => {
  const { admin, shopper } = context;
  await failOneJob(context);

  await scan(shopper, barcode(31));
  await shopper.mutate("workoutLog(input: { kind: YOGA, minutes: 20 })");

  return [
    {
      about: "failed jobs",
      token: admin.token,
      query: "{ failedJobs { nodes { id name attempts reason failedAt } } }",
    },
  ];
};
