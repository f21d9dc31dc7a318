// Counts the label reader's right, wrong and missing values. See docs/reference/label-photos.md.
import { type LabelCase, gradeLabel, type Grades } from "../../support/label-photos/accuracy.ts";
import { drawnCases } from "../../support/label-photos/drawn-cases.ts";
import { realCases } from "../../support/label-photos/real-cases.ts";
import { lacksRealData } from "../../support/real-data.ts";

function printRow(name: string, all: Grades[]): void {
  const valuesOf = (kind: keyof Grades): string[] => all.flatMap((grades) => grades[kind]);
  const counts = [valuesOf("right"), valuesOf("wrong"), valuesOf("missing")].map(
    ({ length }) => length,
  );
  const cells = [name, ...counts, valuesOf("wrong").join(", "), valuesOf("unlisted").join(", ")];
  console.log(`| ${cells.join(" | ")} |`);
}

async function measure(title: string, cases: LabelCase[]): Promise<void> {
  console.log(`\n| ${title} | Right | Wrong | Missing | Wrong values | Not in the key |`);
  console.log(`|${" --- |".repeat(6)}`);
  const all: Grades[] = [];
  for (const [name, sameName] of Map.groupBy(cases, (each) => each.name)) {
    const grades = await Array.fromAsync(sameName, gradeLabel);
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
