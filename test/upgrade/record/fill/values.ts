/** Text that a careless dump, restore or migration would damage. */
export const AWKWARD_TEXT = "Zażółć \"gęślą\" 'jaźń'\tß 抹茶 🥣\nback\\slash \\N; -- <b>&amp;";

/** A valid barcode under 952, the prefix that GS1 keeps for examples. */
export function barcode(item: number): string {
  const digits = `95277${String(item).padStart(7, "0")}`;
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    sum += Number(digits[place]) * (place % 2 === 0 ? 1 : 3);
  }
  return `${digits}${(10 - (sum % 10)) % 10}`;
}

/** Days count back from the recording, since the release refuses what is too old or yet to come. */
export function daysAgo(days: number): string {
  return new Date(Date.now() - days * 86_400_000).toISOString().slice(0, 10);
}

/** Rows of a CSV file. The columns are all the keys that any row has. */
export function toCsv(rows: Record<string, string | number | undefined>[]): string {
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column] ?? ""))];
  const quoted = (cell: string | number) => `"${String(cell).replaceAll('"', '""')}"`;
  return lines.map((cells) => `${cells.map(quoted).join()}\n`).join("");
}
