import { jsPDF as Document } from "jspdf";
import { autoTable, type RowInput, type UserOptions } from "jspdf-autotable";
import { type BasketFragment, fetchRoute, type LineFragment } from "../../../api/index.ts";
import { describeAllergyRisks } from "../../../components/product/allergy-risk.tsx";
import { nameOf } from "../../../components/product/product-link.tsx";
import { capitalise, formatDate, formatMoney, joinParts } from "../../../components/ui/index.ts";
import * as wording from "../labels.ts";

/** A PDF's built-in fonts lack even the Polish letters. */
const FONT = "DejaVuSans";
const FONT_URL = new URL("dejavu-fonts-ttf/ttf/DejaVuSans.ttf", import.meta.url);

const MARGIN = 42;
const GREY = 90;
const RIGHT = { halign: "right" } as const;
const WARNING = { fillColor: "#fdf0d5" };
const STORE_HEADING = { fillColor: 235, fontSize: 10 };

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
  const risks = describeAllergyRisks(line.allergyRisks);
  const name = nameOf(line.product);
  return [
    `☐  ${line.quantity} ×`,
    risks ? { content: `${name}\n⚠ ${risks}`, styles: WARNING } : name,
    joinParts(wording.describePack(line), wording.describeUse(line), age),
    { content: line.foodGroupName, styles: { textColor: GREY } },
    formatMoney(line.total),
  ];
}

function listOf({ lines, subtotals, total, budget }: BasketFragment): UserOptions {
  const sum = `Total ${formatMoney(total)}, of a budget of ${formatMoney(budget)}`;
  return {
    head: [
      ["Packs", "Product", "Brand and size", "Food group", { content: "Cost", styles: RIGHT }],
    ],
    body: subtotals.flatMap((subtotal) => [
      [
        { content: wording.storeNameOf(subtotal), colSpan: 4, styles: STORE_HEADING },
        { content: formatMoney(subtotal.total), styles: STORE_HEADING },
      ],
      ...lines.filter(({ store }) => store?.id === subtotal.store?.id).map(rowOf),
    ]),
    foot: [[{ content: sum, colSpan: 5, styles: RIGHT }]],
    showFoot: "lastPage",
    columnStyles: { 0: { cellWidth: "wrap" }, 4: { ...RIGHT, cellWidth: "wrap" } },
  };
}

function quotesOf({ storeQuotes: { nodes, totalCount }, lines }: BasketFragment): UserOptions {
  const cut = totalCount > nodes.length ? ` (${nodes.length} of ${totalCount})` : "";
  return {
    head: [
      [`The same packs in each store${cut}`, "Range", "Cost of what it has", "Against this list"],
    ],
    body: nodes.map((quote) => [
      wording.storeNameOf(quote),
      wording.describeStock(quote, lines.length),
      formatMoney(quote.total),
      wording.describeDifference(quote),
    ]),
    pageBreak: "avoid",
  };
}

/** What the list is for, and what is wrong with it, come before it. */
function introductionOf(basket: BasketFragment): UserOptions {
  const about = joinParts(wording.describeHousehold(basket), formatDate(new Date().toISOString()));
  const warnings = basket.obstacles.map(({ message }) => ({
    content: `⚠ ${message}`,
    styles: WARNING,
  }));
  const rows = [about, wording.describeAvoided(basket), ...warnings];
  return { body: rows.filter(Boolean).map((row) => [row]), startY: 64 };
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

function notesOf({ disclaimer, hasDemoProducts }: BasketFragment): UserOptions {
  const all = hasDemoProducts ? [disclaimer, wording.DEMO_NOTE] : [disclaimer];
  return { body: all.map((note) => [note]), bodyStyles: { textColor: GREY } };
}

export async function pdfOf(basket: BasketFragment): Promise<Blob> {
  const pdf = await newDocument();
  pdf.setFontSize(17).text("Shopping list", MARGIN + 4, 56);

  for (const tableOf of [introductionOf, listOf, quotesOf, goalsOf, notesOf]) {
    autoTable(pdf, {
      ...TABLE,
      ...tableOf(basket),
      didParseCell({ cell }) {
        cell.text = cell.text.map((text) => printable(pdf, text));
      },
    });
  }
  return pdf.output("blob");
}
