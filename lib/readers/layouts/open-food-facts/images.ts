import { numberOf } from "../../../base/index.ts";
import { type Facts, IMAGE_KINDS, type ImageKind } from "../../../food/index.ts";
import { setFact } from "../../values/facts.ts";
import { httpUrlOf, type JsonObject, objectOf, objectsIn, textOf } from "../../values/text.ts";

const IMAGE_BASE_URL = "https://images.openfoodfacts.org/images/products";

/** Keys such as `front_pl` with their images, from any of the three shapes of `images`. */
function selectedImages(images: unknown): [key: string, image: unknown][] {
  if (Array.isArray(images)) {
    return objectsIn(images).map((image) => [textOf(image["key"]) ?? "", image]);
  }
  const { selected, ...flat } = objectOf(images);
  const nested = IMAGE_KINDS.flatMap((kind) =>
    Object.entries(objectOf(objectOf(selected)[kind])).map(
      ([language, image]): [string, unknown] => [`${kind}_${language}`, image],
    ),
  );
  return [...nested, ...Object.entries(flat)];
}

/** The JSONL and Parquet exports name an image by key and revision, and give no address. */
function buildImageUrl(
  code: string,
  images: Map<string, unknown>,
  kind: ImageKind,
  language: string | undefined,
): string | undefined {
  const keys = [...images.keys()].filter((key) => key.startsWith(kind)).sort();
  const key = [`${kind}_${language}`, `${kind}_en`, ...keys].find((name) => images.has(name));
  const revision = numberOf(objectOf(images.get(key ?? ""))["rev"]);
  if (!Number.isSafeInteger(revision) || !/^\d+$/.test(code)) {
    return undefined;
  }
  const digits = code.replace(/^0+/, "").padStart(13, "0");
  const folder = digits.replace(/^(...)(...)(...)/, "$1/$2/$3/");
  return `${IMAGE_BASE_URL}/${folder}/${key}.${revision}.400.jpg`;
}

export function addImages(facts: Facts, product: JsonObject, language: string | undefined): void {
  const chosen = product["images"] ? selectedImages(product["images"]) : [];
  const images = new Map(
    chosen.filter(([key]) => /^(?:front|ingredients|nutrition|packaging)(?:_[a-z]{2})?$/.test(key)),
  );
  for (const kind of IMAGE_KINDS) {
    const given =
      textOf(product[`image_${kind}_url`]) ??
      (kind === "front" ? textOf(product["image_url"]) : undefined);
    if (given !== undefined) {
      setFact(facts, `images.${kind}`, httpUrlOf(given));
    } else if (images.size > 0) {
      const code = textOf(product["code"]) ?? "";
      setFact(facts, `images.${kind}`, buildImageUrl(code, images, kind, language));
    }
  }
}
