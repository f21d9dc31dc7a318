import { strToU8, zipSync } from "fflate";

/** A string, a number, an empty cell, or a cell's raw XML starting at its attributes. */
type Cell = string | number | null | { xml: string };

export const [AS_DATE, AS_PERCENT] = ['s="1"', 's="2"'];

function escapeXml(text: string) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}

/** Builds an xlsx file, with as many styles as a real workbook has. */
export function workbook(sheets: Record<string, Cell[][]>, { properties = "", level = 6 } = {}) {
  const texts: string[] = [];
  function cellXml(cell: Cell, reference: string) {
    if (cell === null) {
      return "";
    }
    if (typeof cell === "object") {
      return `<c r="${reference}" ${cell.xml}</c>`;
    }
    return typeof cell === "number"
      ? `<c r="${reference}"><v>${cell}</v></c>`
      : `<c r="${reference}" t="s"><v>${texts.push(cell) - 1}</v></c>`;
  }
  function rowXml(row: Cell[], index: number) {
    const cells = row.map((cell, at) => cellXml(cell, String.fromCharCode(65 + at) + (index + 1)));
    return `<row r="${index + 1}">${cells.join("")}</row>`;
  }

  const names = Object.keys(sheets);
  const parts: Record<string, string> = {};
  Object.values(sheets).forEach((rows, index) => {
    parts[`xl/s${index}.xml`] =
      `<worksheet><sheetData>${rows.map(rowXml).join("")}</sheetData></worksheet>`;
  });
  const listed = names.map((name, index) => `<sheet name="${name}" r:id="s${index}"/>`);
  const related = [...names.map((_, index) => `s${index}`), "sharedStrings", "styles"].map(
    (id) => `<Relationship Id="${id}" Type="x/${id}" Target="${id}.xml"/>`,
  );
  parts["xl/workbook.xml"] =
    `<workbook xmlns:r="r"><workbookPr ${properties}/><sheets>${listed.join("")}</sheets></workbook>`;
  parts["xl/_rels/workbook.xml.rels"] = `<Relationships>${related.join("")}</Relationships>`;
  parts["xl/sharedStrings.xml"] =
    `<sst>${texts.map((text) => `<si><t>${escapeXml(text)}</t></si>`).join("")}</sst>`;
  parts["xl/styles.xml"] = `<styleSheet>
    <numFmts><numFmt numFmtId="164" formatCode="dd\\.mm\\.yyyy"/></numFmts>
    <fonts>${'<font><sz val="10"/></font>'.repeat(200)}</fonts>
    <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
    <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/></cellXfs></styleSheet>`;

  const files = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return zipSync(Object.fromEntries(files), { level: level as 0 | 6, mtime: "2026-01-01" });
}
