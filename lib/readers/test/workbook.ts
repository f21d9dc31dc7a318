import { strToU8, zipSync } from "fflate";

/** A string, a number, an empty cell, a formatted number, or raw XML from a cell's attributes on. */
type Cell = string | number | null | { value: number; format: string } | { xml: string };

/** All but `properties` and `level` apply to every sheet. Rows and columns count from 1. */
interface Options {
  properties?: string;
  level?: number;
  /** Such as `C2:C3`. */
  merges?: string[];
  hiddenRows?: number[];
  hiddenColumns?: number[];
  hiddenSheets?: string[];
}

export const [AS_DATE, AS_PERCENT] = ['s="1"', 's="2"'];

/** `A` for 0, and `AB` for 27. */
export function columnLetters(index: number): string {
  const first = index < 26 ? "" : columnLetters(Math.floor(index / 26) - 1);
  return first + String.fromCharCode(65 + (index % 26));
}

function escapeXml(text: string) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Builds an xlsx file, with as many styles as a real workbook has. */
export function workbook(sheets: Record<string, Cell[][]>, options: Options = {}) {
  const { properties = "", level = 6, merges = [] } = options;
  const { hiddenRows = [], hiddenColumns = [], hiddenSheets = [] } = options;
  const formats: string[] = [];
  const texts: string[] = [];
  function cellXml(cell: Cell, reference: string) {
    if (cell === null) {
      return "";
    }
    if (typeof cell === "object" && "format" in cell) {
      return `<c r="${reference}" s="${formats.push(cell.format) + 2}"><v>${cell.value}</v></c>`;
    }
    if (typeof cell === "object") {
      return `<c r="${reference}" ${cell.xml}</c>`;
    }
    return typeof cell === "number"
      ? `<c r="${reference}"><v>${cell}</v></c>`
      : `<c r="${reference}" t="s"><v>${texts.push(cell) - 1}</v></c>`;
  }
  function rowXml(row: Cell[], index: number) {
    const cells = row.map((cell, at) => cellXml(cell, columnLetters(at) + (index + 1)));
    return `<row r="${index + 1}" hidden="${hiddenRows.includes(index + 1)}">${cells.join("")}</row>`;
  }

  const names = Object.keys(sheets);
  const parts: Record<string, string> = {};
  const columns = hiddenColumns.map((at) => `<col min="${at}" max="${at}" hidden="1"/>`);
  const merged = merges.map((range) => `<mergeCell ref="${range}"/>`);
  Object.values(sheets).forEach((rows, index) => {
    parts[`xl/s${index}.xml`] = `<worksheet><cols>${columns.join("")}</cols>
      <sheetData>${rows.map(rowXml).join("")}</sheetData>
      <mergeCells>${merged.join("")}</mergeCells></worksheet>`;
  });
  const listed = names.map((name, index) => {
    const state = hiddenSheets.includes(name) ? "hidden" : "visible";
    return `<sheet name="${name}" state="${state}" r:id="s${index}"/>`;
  });
  const related = [...names.map((_, index) => `s${index}`), "sharedStrings", "styles"].map(
    (id) => `<Relationship Id="${id}" Type="x/${id}" Target="${id}.xml"/>`,
  );
  parts["xl/workbook.xml"] =
    `<workbook xmlns:r="r"><workbookPr ${properties}/><sheets>${listed.join("")}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${related.join("")}</Relationships>`;
  parts["xl/sharedStrings.xml"] =
    `<sst>${texts.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`;
  const codes = formats.map(
    (code, index) => `<numFmt numFmtId="${165 + index}" formatCode='${escapeXml(code)}'/>`,
  );
  const styles = formats.map((_, index) => `<xf numFmtId="${165 + index}"/>`);
  parts["xl/styles.xml"] = `<styleSheet>
    <numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/>${codes.join("")}</numFmts>
    <fonts>${'<font><sz val="10"/></font>'.repeat(200)}</fonts>
    <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/>${styles.join("")}</cellXfs></styleSheet>`;

  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: level as 0 | 6, mtime: "2026-01-01" });
}
