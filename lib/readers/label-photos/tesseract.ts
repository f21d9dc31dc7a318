import { createRequire } from "node:module";
import path from "node:path";
import Tesseract from "tesseract.js";
import { type Raster, toPgm } from "./image/raster.ts";
import type { OcrWord } from "./text/tokens.ts";
import type { OcrLanguage } from "./text/vocabulary.ts";

const engines = new Map<OcrLanguage, Promise<Tesseract.Worker>>();

async function startEngine(language: OcrLanguage): Promise<Tesseract.Worker> {
  const entry = createRequire(import.meta.url).resolve(`@tesseract.js-data/${language}`);
  // By default Tesseract downloads the model and caches it in the working directory.
  const engine = await Tesseract.createWorker(language, Tesseract.OEM.LSTM_ONLY, {
    langPath: path.join(path.dirname(entry), "4.0.0_best_int"),
    cacheMethod: "none",
  });
  await engine.setParameters({
    // Any other mode splits a table into its columns.
    tessedit_pageseg_mode: Tesseract.PSM.SINGLE_BLOCK,
    tessedit_do_invert: "0",
    user_defined_dpi: "300",
    debug_file: "/dev/null",
  });
  return engine;
}

/** Runs OCR on an image of dark, horizontal text, and returns the words of each line. */
export async function recognise(image: Raster, language: OcrLanguage): Promise<OcrWord[][]> {
  const engine = engines.get(language) ?? startEngine(language);
  engines.set(language, engine);
  const { data } = await (await engine).recognize(toPgm(image), {}, { blocks: true });
  return (data.blocks ?? [])
    .flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines))
    .map(({ words }) =>
      words.map(({ text, confidence, bbox }) => ({
        text,
        confidence: confidence / 100,
        left: bbox.x0,
        right: bbox.x1,
        y: (bbox.y0 + bbox.y1) / 2,
      })),
    );
}
