import type { ReaderOptions } from "zxing-wasm/reader";

/** By default the library fetches its WebAssembly from a CDN. */
const OVERRIDES = {
  locateFile: () => new URL("zxing-wasm/reader/zxing_reader.wasm", import.meta.url).href,
};

const OPTIONS: ReaderOptions = {
  formats: ["EANUPC", "DataBar", "ITF", "Code128", "DataMatrix", "QRCode"],
  tryHarder: true,
};

/** Photos are scaled down, as phones take far more pixels than a barcode needs. */
const MAX_SIDE_PIXELS = 3000;

async function pixelsOf(source: ImageBitmapSource): Promise<ImageData | undefined> {
  const bitmap = await createImageBitmap(source).catch(() => {
    throw new Error("This browser cannot read that file as a picture. Try a JPEG, PNG or WebP.");
  });
  const scale = Math.min(1, MAX_SIDE_PIXELS / Math.max(bitmap.width, bitmap.height));
  const [width, height] = [Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale)];
  const canvas = new OffscreenCanvas(width, height).getContext("2d");
  if (canvas) {
    // Transparent pixels would read as black.
    canvas.fillStyle = "white";
    canvas.fillRect(0, 0, width, height);
    canvas.drawImage(bitmap, 0, 0, width, height);
  }
  bitmap.close();
  return canvas?.getImageData(0, 0, width, height);
}

/** The text of a barcode in a picture. It is read in the browser, so the picture is sent nowhere. */
export async function readBarcodeIn(source: ImageBitmapSource): Promise<string | undefined> {
  const { prepareZXingModule, readBarcodes } = await import("zxing-wasm/reader");
  prepareZXingModule({ overrides: OVERRIDES });
  const pixels = await pixelsOf(source);
  const found = pixels ? await readBarcodes(pixels, OPTIONS) : [];
  // A pack often has a promotional QR code beside its own barcode.
  return (found.find(({ symbology }) => symbology === "EANUPC") ?? found[0])?.text;
}
