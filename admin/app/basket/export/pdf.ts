import { jsPDF as Document } from "jspdf";
import { autoTable, type RowInput, type UserOptions } from "jspdf-autotable";
import { type BasketFragment, fetchRoute, type LineFragment } from "../../../api/index.ts";
import { nameOf } from "../../../components/product/product-link.tsx";
import { capitalise, formatDate, formatMoney, joinParts } from "../../../components/ui/index.ts";
import * as wording from "../labels.ts";

/** A PDF's built-in fonts lack even the Polish letters. */
const FONT = "DejaVuSans";
const FONT_URL = new URL("dejavu-fonts-ttf/ttf/DejaVuSans.ttf", import.meta.url);

const MARGIN = 42;
const GREY = 90;
const RIGHT = { halign: "right" } as const;

const TABLE: UserOptions = {
  theme: "plain",
  margin: MARGIN,
  rowPageBreak: "avoid",
  styles: {
    font: FONT,
    fontSize: 8.5,
    cellPadding: { vertical: 2.5, horizontal: 4 },
    lineColor: 215,
  },
  headStyles: { fontStyle: "normal", textColor: GREY, lineWidth: { bottom: 0.75 } },
  footStyles: { fontStyle: "normal", fontSize: 10, lineWidth: { top: 0.75 } },
};

interface FontFile {
  characterToGlyph: (code: number) => number;
}

async function newDocument(): Promise<Document> {
  const bytes = new Uint8Array(await (await fetchRoute(String(FONT_URL), {})).arrayBuffer());
  const pdf = new Document({ unit: "pt", format: "a4", compress: true, putOnlyUsedFonts: true });
  pdf.addFileToVFS(FONT, Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  pdf.addFont(FONT, FONT, "normal");
  return pdf.setFont(FONT).setLanguage("en-GB").setProperties({ title: "Shopping list" });
}

/** Marks each character that the font lacks, which would otherwise vanish. */
function printable(pdf: Document, text: string): string {
  const font = pdf.getFont().metadata as FontFile;
  return text
    .normalize()
    .replace(/[^ -~\n]/gu, (character) =>
      font.characterToGlyph(character.charCodeAt(0)) ? character : "�",
    );
}

function rowOf(line: LineFragment): RowInput {
  const age = line.isPriceOld && `price of ${formatDate(line.priceDate)}`;
  return [
    `☐  ${line.quantity} ×`,
    nameOf(line.product),
    wording.describePack(line),
    joinParts(line.store?.name, age),
    formatMoney(line.total),
  ];
}

function listOf({ lines, total, budget }: BasketFragment): UserOptions {
  const groups = [...Map.groupBy(lines, (line) => line.foodGroupName)];
  const sum = `Total ${formatMoney(total)}, of a budget of ${formatMoney(budget)}`;
  return {
    head: [["Packs", "Product", "Brand and size", "Store", { content: "Cost", styles: RIGHT }]],
    body: groups.flatMap(([name, groupLines]) => [
      [{ content: name, colSpan: 5, styles: { fillColor: 240 } }],
      ...groupLines.map(rowOf),
    ]),
    foot: [[{ content: sum, colSpan: 5, styles: RIGHT }]],
    showFoot: "lastPage",
    columnStyles: { 0: { cellWidth: "wrap" }, 4: { ...RIGHT, cellWidth: "wrap" } },
  };
}

function goalsOf({ goals }: BasketFragment): UserOptions {
  return {
    head: [["For one person and day", "In the basket", "Goal", "Verdict"]],
    body: goals.map((goal) => [
      goal.name,
      wording.describeAmount(goal),
      capitalise(wording.describeTarget(goal)),
      capitalise(wording.describeVerdict(goal)),
    ]),
    pageBreak: "avoid",
  };
}

function notesOf({ obstacles, disclaimer, hasDemoProducts }: BasketFragment): UserOptions {
  const notes = [...obstacles.map(({ message }) => message), disclaimer];
  const all = hasDemoProducts ? [...notes, wording.DEMO_NOTE] : notes;
  return { body: all.map((note) => [note]), bodyStyles: { textColor: GREY } };
}

export async function pdfOf(basket: BasketFragment): Promise<Blob> {
  const pdf = await newDocument();
  const about = joinParts(wording.describeHousehold(basket), formatDate(new Date().toISOString()));
  pdf.setFontSize(17).text("Shopping list", MARGIN + 4, 56);
  pdf
    .setFontSize(9)
    .setTextColor(GREY)
    .text(about, MARGIN + 4, 73);

  for (const table of [{ ...listOf(basket), startY: 86 }, goalsOf(basket), notesOf(basket)]) {
    autoTable(pdf, {
      ...TABLE,
      ...table,
      didParseCell({ cell }) {
        cell.text = cell.text.map((text) => printable(pdf, text));
      },
    });
  }
  return pdf.output("blob");
}
