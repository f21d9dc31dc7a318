import type { IncomingMessage, ServerResponse } from "node:http";
import { InputError, isUuid } from "../../../lib/base/index.ts";
import {
  countAttempt,
  pathOf,
  readBytes,
  requireMethod,
  sendJson,
} from "../../../lib/platform/index.ts";
import { type RequestScope, type Route, runBeforeWriteHooks } from "../../contracts/index.ts";
import { MAX_PHOTO_BYTES, reencodeAsJpeg } from "./decode.ts";
import { MAX_PHOTOS, PHOTO_PATH, photoUrlOf } from "./photos.ts";

async function upload(
  request: IncomingMessage,
  response: ServerResponse,
  scope: RequestScope,
): Promise<void> {
  requireMethod(request, "POST");
  const { userId } = scope.viewer.require("submission:create");
  await runBeforeWriteHooks(scope, "photoUpload");
  const attempts = scope.settings.SUBMISSION_LIMIT_PER_DAY * MAX_PHOTOS;
  await countAttempt(scope, { name: "photo", attempts, windowSeconds: 86_400 }, userId);

  const jpeg = await reencodeAsJpeg(await readBytes(request, MAX_PHOTO_BYTES));
  const photo = await scope.db.photo.create({
    data: { ...jpeg, ownerId: userId },
    select: { id: true, width: true, height: true },
  });
  sendJson(response, 201, { ...photo, url: photoUrlOf(photo) });
}

/** A private photo gets the same response as one that does not exist. */
async function download(
  id: string,
  response: ServerResponse,
  { db, viewer }: RequestScope,
): Promise<void> {
  const photo = isUuid(id) ? await db.photo.findUnique({ where: { id } }) : null;
  const isOwn = photo?.ownerId === viewer.identity?.userId;
  if (!photo || !(photo.isPublic || isOwn || viewer.can("submission:review"))) {
    throw new InputError("NOT_FOUND", "There is no such photo, or it is not yet public.");
  }
  response.writeHead(200, {
    "content-type": "image/jpeg",
    "content-length": photo.bytes.length,
    "cache-control": photo.isPublic ? "public, max-age=86400" : "private, no-cache",
  });
  response.end(photo.bytes);
}

export const photoRoute: Route = {
  path: PHOTO_PATH,
  handle(request, response, scope) {
    const id = pathOf(request).slice(PHOTO_PATH.length + 1);
    if (!id) {
      return upload(request, response, scope);
    }
    requireMethod(request, "GET", "HEAD");
    return download(id, response, scope);
  },
};
