import { DAY_MS, InputError, isUuid, requireCount } from "../../../lib/base/index.ts";
import { type Facts, IMAGE_KINDS, type ImageKind } from "../../../lib/food/index.ts";
import type { Prisma, Queryable, Transaction } from "../../../lib/platform/index.ts";

export type Photo = Omit<Prisma.PhotoModel, "bytes" | "kind"> & { kind: Uppercase<ImageKind> };

export interface PhotoInput {
  id: string;
  kind?: Photo["kind"] | null;
  isProductImage?: boolean | null;
}

export const PHOTO_PATH = "/photos";
export const MAX_PHOTOS = 8;

export function photoUrlOf({ id }: Pick<Photo, "id">): string {
  return `${PHOTO_PATH}/${id}`;
}

export async function photosOf(db: Queryable, submissionIds: number[]): Promise<Photo[]> {
  const photos = await db.photo.findMany({
    where: { submissionId: { in: submissionIds } },
    omit: { bytes: true },
    orderBy: { createdAt: "asc" },
  });
  return photos as Photo[];
}

export async function attachPhotos(
  tx: Transaction,
  ownerId: string,
  submissionId: number,
  photos: readonly PhotoInput[],
): Promise<void> {
  const field = ["input", "photos"];
  for (const [index, { id, kind }] of requireCount(photos, [0, MAX_PHOTOS], field).entries()) {
    const { count } = await tx.photo.updateMany({
      where: { id: { in: [id].filter(isUuid) }, ownerId, submissionId: null },
      data: { submissionId, kind: kind ?? "FRONT" },
    });
    if (count === 0) {
      throw new InputError("NOT_FOUND", "You have no unused upload with this id.", [
        ...field,
        String(index),
      ]);
    }
  }
}

/** The first photo of each kind, as a product's images. */
export function imageFactsOf(photos: readonly PhotoInput[]): Facts {
  return Object.fromEntries(
    photos
      .toReversed()
      .map((photo) => [`images.${(photo.kind ?? "FRONT").toLowerCase()}`, photoUrlOf(photo)]),
  );
}

export function photosUsedAsImages(photos: readonly Photo[], facts: Facts): Photo[] {
  const urls = IMAGE_KINDS.map((kind) => facts[`images.${kind}`]);
  return photos.filter((photo) => urls.includes(photoUrlOf(photo)));
}

export async function publishPhotos(tx: Transaction, photos: readonly Photo[]): Promise<void> {
  await tx.photo.updateMany({
    where: { id: { in: photos.map(({ id }) => id) } },
    data: { isPublic: true },
  });
}

export async function deleteUnusedPhotos(db: Queryable): Promise<void> {
  await db.photo.deleteMany({
    where: { submissionId: null, createdAt: { lt: new Date(Date.now() - DAY_MS) } },
  });
}
