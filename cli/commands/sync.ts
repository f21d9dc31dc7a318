import { Argument, type Command } from "commander";
import { UserFacingError } from "../../lib/base/index.ts";
import { readSettings } from "../../lib/platform/index.ts";
import {
  type AppliedFile,
  type Mirror,
  type MirrorGap,
  syncMirror,
  type SyncResult,
} from "../../subgraphs/provenance/index.ts";
import { interruption } from "../interruption.ts";
import { openServices } from "../services.ts";

function formatTime(time: Date): string {
  return `${time.toISOString().slice(0, 19).replace("T", " ")} UTC`;
}

function countsOf({ report }: AppliedFile): Record<string, number> {
  const { created, updated, unchanged, rejected, skipped, conflicts } = report;
  return { created, updated, unchanged, rejected, skipped, conflicts };
}

function printApplied(applied: AppliedFile): void {
  const counts = Object.entries(countsOf(applied)).map(
    ([outcome, count]) => `${count.toLocaleString("en")} ${outcome}`,
  );
  console.log(`Applied ${applied.file} as import ${applied.importId}: ${counts.join(", ")}.`);
}

function printPosition({ countries, completeUntil, appliedUntil }: Mirror): void {
  const scope = countries?.join(", ") ?? "every country";
  console.log(`The mirror of ${scope} is complete until ${formatTime(completeUntil)}.`);
  if (appliedUntil > completeUntil) {
    console.log(`It has some later changes too, until ${formatTime(appliedUntil)}.`);
  }
}

function describeGap({ from, to, remedy }: MirrorGap): string {
  return `There is a gap: no delta is on offer from ${formatTime(from)} to ${formatTime(to)}. Run "${remedy}" to close it.`;
}

function statusOf({ failures, mirror }: SyncResult): string {
  if (!mirror) {
    return "no-import";
  }
  if (failures.length > 0) {
    return "failed";
  }
  return mirror.gaps.length > 0 ? "gap" : "current";
}

function toReport(result: SyncResult): object {
  const { applied, failures, mirror } = result;
  return {
    status: statusOf(result),
    completeUntil: mirror?.completeUntil ?? null,
    appliedUntil: mirror?.appliedUntil ?? null,
    secondsBehind: mirror?.secondsBehind ?? null,
    applied: applied.map((each) => ({
      file: each.file,
      importId: String(each.importId),
      ...countsOf(each),
    })),
    gaps: mirror?.gaps ?? [],
    failures,
  };
}

async function runSync(_source: string, { json }: { json?: boolean }): Promise<void> {
  await using services = await openServices(readSettings(process.env));
  const onApplied = json ? undefined : printApplied;
  const result = await syncMirror(services, { signal: interruption, onApplied });
  const { mirror, failures } = result;
  if (json) {
    console.log(JSON.stringify(toReport(result)));
  } else if (mirror) {
    printPosition(mirror);
  }

  const problems = [...failures, ...(mirror?.gaps.map(describeGap) ?? [])];
  if (problems.length > 0) {
    throw new UserFacingError(problems.join(" "));
  }
}

export function addSyncCommand(program: Command): void {
  program
    .command("sync")
    .description("apply Open Food Facts' daily changes since its export was imported")
    .addArgument(new Argument("<source>", "the mirrored source").choices(["open-food-facts"]))
    .option("--json", "print the outcome as one JSON object")
    .action(runSync);
}
