import { countAttempt, readBytes, requireMethod, sendJson } from "../../../lib/platform/index.ts";
import type { Route } from "../../contracts/index.ts";
import { LARGEST_PHOTO_BYTES } from "../photos/cleaning.ts";
import { readLabelPhoto } from "./read-in-worker.ts";

/** Each takes seconds of a core, which one account must not keep from the others. */
const READINGS = { name: "label-reading", attempts: 120, windowSeconds: 3600 };

/** A plain route, as the body is an image and the answer may outlast the gateway's patience. */
export const labelRoute: Route = {
  path: "/label-readings",
  async handle(request, response, scope) {
    requireMethod(request, "POST");
    const { userId } = scope.viewer.require("submission:create");
    await countAttempt(scope, READINGS, userId);
    const image = await readBytes(request, LARGEST_PHOTO_BYTES);
    sendJson(response, 200, await readLabelPhoto(image, scope.settings));
  },
};
