import { createRequire } from "node:module";
import path from "node:path";
import Tesseract from "tesseract.js";
import { type Raster, toImageFile } from "./image/raster.ts";
import type { Word } from "./text/tokens.ts";
import type { Language } from "./text/vocabulary.ts";

const engines = new Map<Language, Promise<Tesseract.Worker>>();

async function start(language: Language): Promise<Tesseract.Worker> {
  const entry = createRequire(import.meta.url).resolve(`@tesseract.js-data/${language}`);
  // Left to itself it downloads the model, and keeps a copy in the working directory.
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

/** The lines of dark, level print in an image. */
export async function recognise(image: Raster, language: Language): Promise<Word[][]> {
  const engine = engines.get(language) ?? start(language);
  engines.set(language, engine);
  const { data } = await (await engine).recognize(toImageFile(image), {}, { blocks: true });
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
