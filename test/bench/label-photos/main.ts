// Counts the label reader's right, wrong and missing values. See docs/reference/label-photos.md.
import { type Case, mark, type Marks } from "../../support/label-photos/accuracy.ts";
import { drawnCases } from "../../support/label-photos/drawn-cases.ts";
import { realCases } from "../../support/label-photos/real-cases.ts";
import { lacksRealData } from "../../support/real-data.ts";

function printRow(name: string, all: Marks[]): void {
  const valuesOf = (kind: keyof Marks): string[] => all.flatMap((grades) => grades[kind]);
  const counts = [valuesOf("right"), valuesOf("wrong"), valuesOf("missing")].map(
    ({ length }) => length,
  );
  const cells = [name, ...counts, valuesOf("wrong").join(", "), valuesOf("unlisted").join(", ")];
  console.log(`| ${cells.join(" | ")} |`);
}

async function measure(title: string, cases: Case[]): Promise<void> {
  console.log(`\n| ${title} | Right | Wrong | Missing | Wrong values | Not in the key |`);
  console.log(`|${" --- |".repeat(6)}`);
  const all: Marks[] = [];
  for (const [name, sameName] of Map.groupBy(cases, (each) => each.name)) {
    const grades = await Array.fromAsync(sameName, mark);
    printRow(name, grades);
    all.push(...grades);
  }
  printRow("All", all);
}

if (lacksRealData) {
  console.log("Skipped the real photos: the test data is absent.");
} else {
  await measure("Real photos", realCases());
}
await measure("Drawn tables", drawnCases());
