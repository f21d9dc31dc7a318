// Counts the label reader's right, wrong and missing values. See docs/reference/label-photos.md.
import { type Case, mark, type Marks } from "../../support/label-photos/accuracy.ts";
import { drawnCases } from "../../support/label-photos/drawn-cases.ts";
import { realCases } from "../../support/label-photos/real-cases.ts";
import { lacksRealData } from "../../support/real-data.ts";

function printRow(name: string, all: Marks[]): void {
  const of = (kind: keyof Marks): string[] => all.flatMap((marks) => marks[kind]);
  const counts = [of("right"), of("wrong"), of("missing")].map(({ length }) => length);
  const cells = [name, ...counts, of("wrong").join(", "), of("unlisted").join(", ")];
  console.log(`| ${cells.join(" | ")} |`);
}

async function measure(title: string, cases: Case[]): Promise<void> {
  console.log(`\n| ${title} | Right | Wrong | Missing | Wrong values | Not in the key |`);
  console.log(`|${" --- |".repeat(6)}`);
  const all: Marks[] = [];
  for (const [name, alike] of Map.groupBy(cases, (each) => each.name)) {
    const marks = await Array.fromAsync(alike, mark);
    printRow(name, marks);
    all.push(...marks);
  }
  printRow("All", all);
}

if (lacksRealData) {
  console.log("Skipped the real photos: the test data is absent.");
} else {
  await measure("Real photos", realCases());
}
await measure("Drawn tables", drawnCases());
