import { fileURLToPath } from "node:url";
import sharp, { type OverlayOptions } from "sharp";

export interface Style {
  font: "Sans" | "Sans Condensed" | "Serif";
  ink: string;
  paper: string;
  /** Clockwise. */
  degrees: number;
  /** The height of a row in the finished photo, in pixels. */
  rowHeight: number;
  blur: number;
}

const DEFAULT_STYLE: Style = {
  font: "Sans",
  ink: "#111111",
  paper: "#f4f0e6",
  degrees: 0,
  rowHeight: 40,
  blur: 0.4,
};

const ROW_HEIGHT = 56;
const NAME_COLUMN_WIDTH = 660;
const VALUE_COLUMN_WIDTH = 340;
const MARGIN = 80;

async function renderText(text: string, { font, ink }: Style) {
  const file = import.meta.resolve(`dejavu-fonts-ttf/ttf/DejaVu${font.replace(" ", "")}.ttf`);
  const markup = `<span foreground="${ink}">${text.replace("<", "&lt;")}</span>`;
  const options = { text: markup, font: `DejaVu ${font} 32`, fontfile: fileURLToPath(file) };
  return sharp({ text: { ...options, rgba: true } })
    .png()
    .toBuffer({ resolveWithObject: true });
}

/** A ruled table as a JPEG. Each row is its cells, with `|` between them. */
export async function drawLabel(rows: string[], given: Partial<Style> = {}): Promise<Buffer> {
  const style = { ...DEFAULT_STYLE, ...given };
  const cells = rows.map((row) => row.split("|").map((cell) => cell.trim()));
  const width =
    NAME_COLUMN_WIDTH + VALUE_COLUMN_WIDTH * (Math.max(...cells.map(({ length }) => length)) - 1);
  const block = (blockWidth: number, blockHeight: number, background: string) => ({
    create: { width: blockWidth, height: blockHeight, channels: 3 as const, background },
  });

  const overlays: OverlayOptions[] = [];
  for (const [row, texts] of cells.entries()) {
    const top = MARGIN + row * ROW_HEIGHT;
    overlays.push({ input: block(width, 2, style.ink), left: MARGIN, top: top + ROW_HEIGHT - 12 });
    for (const [column, text] of texts.entries().filter(([, each]) => each !== "")) {
      const { data, info } = await renderText(text, style);
      const left =
        MARGIN + (column === 0 ? 0 : NAME_COLUMN_WIDTH + column * VALUE_COLUMN_WIDTH - info.width);
      overlays.push({ input: data, left, top });
    }
  }
  const page = block(width + 2 * MARGIN, rows.length * ROW_HEIGHT + 2 * MARGIN, style.paper);
  return sharp(await sharp(page).composite(overlays).png({ compressionLevel: 0 }).toBuffer())
    .resize(Math.round((page.create.width * style.rowHeight) / ROW_HEIGHT))
    .rotate(style.degrees, { background: style.paper })
    .blur(style.blur)
    .jpeg({ quality: 60 })
    .toBuffer();
}
