/** One byte for each pixel, row by row: a shade of grey, or in a mask 1 for ink. */
export interface Raster {
  width: number;
  height: number;
  pixels: Uint8Array;
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Point {
  x: number;
  y: number;
}

/** A transform of a photo: rotated by `angle` radians, then cropped to `box`, then scaled. */
export interface View {
  angle: number;
  box: Box;
  scale: number;
  /** The horizontal scale divided by the vertical scale. */
  stretch: number;
  isInverted: boolean;
}

export const WHITE = 255;

export function rotate({ x, y }: Point, angle: number): Point {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x * cos + y * sin, y: y * cos - x * sin };
}

export function boxAround(points: readonly Point[], margin: number): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x - margin);
    box.top = Math.min(box.top, y - margin);
    box.right = Math.max(box.right, x + margin);
    box.bottom = Math.max(box.bottom, y + margin);
  }
  return box;
}

/** Where a point of a view lies in the photo. */
export function pointInPhoto({ angle, box, scale, stretch }: View, { x, y }: Point): Point {
  return rotate({ x: box.left + x / scale / stretch, y: box.top + y / scale }, -angle);
}

export function blankLike({ width, height }: Omit<Raster, "pixels">): Raster {
  return { width, height, pixels: new Uint8Array(width * height) };
}

export function mapPixels(source: Raster, shadeOf: (shade: number, at: number) => number): Raster {
  const target = blankLike(source);
  for (let at = 0; at < source.pixels.length; at++) {
    target.pixels[at] = shadeOf(source.pixels[at] ?? 0, at);
  }
  return target;
}

/** Samples the image by bilinear interpolation. Points outside it take the edge's value. */
export function shadeAt({ width, height, pixels }: Raster, x: number, y: number): number {
  const column = Math.max(0, Math.min(x, width - 1.001));
  const row = Math.max(0, Math.min(y, height - 1.001));
  const [across, down] = [column % 1, row % 1];
  const at = Math.floor(row) * width + Math.floor(column);
  const upper = (pixels[at] ?? 0) * (1 - across) + (pixels[at + 1] ?? 0) * across;
  const lower = (pixels[at + width] ?? 0) * (1 - across) + (pixels[at + width + 1] ?? 0) * across;
  return upper * (1 - down) + lower * down;
}

/** Applies a box blur: each pixel becomes the mean of the square around it. */
export function blur(source: Raster, radius: number): Raster {
  const { width, height } = source;
  const blurRows = (from: Uint8Array, lines: number, length: number): Uint8Array => {
    // The result is transposed, so that the same function serves both directions.
    const to = new Uint8Array(from.length);
    const sums = new Uint32Array(length + 1);
    for (let line = 0; line < lines; line++) {
      for (let at = 0; at < length; at++) {
        sums[at + 1] = (sums[at] ?? 0) + (from[line * length + at] ?? 0);
      }
      for (let at = 0; at < length; at++) {
        const start = Math.max(0, at - radius);
        const end = Math.min(length, at + radius + 1);
        to[at * lines + line] = ((sums[end] ?? 0) - (sums[start] ?? 0)) / (end - start) + 0.5;
      }
    }
    return to;
  };
  return { width, height, pixels: blurRows(blurRows(source.pixels, height, width), width, height) };
}

export function render(photo: Raster, view: View): Raster {
  const { box, scale, stretch, angle, isInverted } = view;
  // Downscaling skips pixels, and would lose thin strokes unless the photo is blurred first.
  const source = scale < 0.45 ? blur(photo, Math.floor(0.45 / scale)) : photo;
  const target = blankLike({
    width: Math.max(1, Math.round((box.right - box.left) * scale * stretch)),
    height: Math.max(1, Math.round((box.bottom - box.top) * scale)),
  });
  const step = rotate({ x: 1 / scale / stretch, y: 0 }, -angle);
  for (let y = 0; y < target.height; y++) {
    const start = pointInPhoto(view, { x: 0, y });
    for (let x = 0; x < target.width; x++) {
      const shade = shadeAt(source, start.x + x * step.x, start.y + x * step.y);
      target.pixels[y * target.width + x] = isInverted ? WHITE - shade : shade;
    }
  }
  return target;
}

/** Writes a binary PGM file, which Tesseract reads and which needs no compression. */
export function toPgm({ width, height, pixels }: Raster): Buffer {
  return Buffer.concat([Buffer.from(`P5\n${width} ${height}\n${WHITE}\n`), pixels]);
}
