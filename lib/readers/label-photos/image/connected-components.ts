import { blur, type Box, mapPixels, type Raster } from "./raster.ts";

/** A connected group of ink pixels: a letter, a table line or part of a picture. */
export interface Component extends Box {
  pixels: number[];
}

/** The minimum contrast of ink, out of 255. Anything fainter is noise. */
const MIN_CONTRAST = 6;

/** Finds the connected components of a mask, and clears the mask in doing so. */
export function extractComponents({ width, pixels: mask }: Raster): Component[] {
  const components: Component[] = [];
  for (let start = mask.indexOf(1); start >= 0; start = mask.indexOf(1, start)) {
    const component: Component = { left: width, right: 0, top: Infinity, bottom: 0, pixels: [] };
    const visit = (at: number): void => {
      if (mask[at] === 1) {
        mask[at] = 0;
        component.pixels.push(at);
      }
    };
    visit(start);
    // This is a flood fill: `visit` appends to the list during the loop.
    for (const at of component.pixels) {
      const x = at % width;
      const y = (at - x) / width;
      component.left = Math.min(component.left, x);
      component.right = Math.max(component.right, x + 1);
      component.top = Math.min(component.top, y);
      component.bottom = Math.max(component.bottom, y + 1);
      visit(at - width);
      visit(at + width);
      visit(x > 0 ? at - 1 : at);
      visit(x < width - 1 ? at + 1 : at);
    }
    components.push(component);
  }
  return components;
}

/** Finds the components that are clearly darker than their surroundings within `radius`. */
export function findDarkComponents(image: Raster, radius: number): Component[] {
  const mean = blur(image, radius).pixels;
  const deviation = mapPixels(image, (shade, at) => Math.abs(shade - (mean[at] ?? 0)));
  const spread = blur(deviation, radius).pixels;
  const isInk = (shade: number, at: number): boolean =>
    (mean[at] ?? 0) - shade > Math.max(MIN_CONTRAST, 0.6 * (spread[at] ?? 0));
  return extractComponents(mapPixels(image, (shade, at) => Number(isInk(shade, at))));
}
