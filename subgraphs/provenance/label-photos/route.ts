import { countAttempt, readBytes, requireMethod, sendJson } from "../../../lib/platform/index.ts";
import type { Route } from "../../contracts/index.ts";
import { MAX_PHOTO_BYTES } from "../photos/decode.ts";
import { readLabelPhoto } from "./read-in-worker.ts";

/** Reading a label takes seconds of CPU, so one account must not use it all. */
const RATE_LIMIT = { name: "label-reading", attempts: 120, windowSeconds: 3600 };

/**
 * This is a plain HTTP route, as the body is an image and reading may exceed the gateway's timeout.
 */
export const labelRoute: Route = {
  path: "/label-readings",
  async handle(request, response, scope) {
    requireMethod(request, "POST");
    const { userId } = scope.viewer.require("submission:create");
    await countAttempt(scope, RATE_LIMIT, userId);
    const image = await readBytes(request, MAX_PHOTO_BYTES);
    sendJson(response, 200, await readLabelPhoto(image, scope.settings));
  },
};
