import { Failure, problemOf, UNREACHABLE } from "../api/failure.ts";
import { refreshAll, useIsSignInNeeded } from "../api/state.ts";

/** A list repeats its parameter. */
export type UploadParameters = Record<string, string | string[]>;

function queryOf(parameters: UploadParameters): string {
  const pairs = Object.entries(parameters).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value]),
  );
  return new URLSearchParams(pairs.filter(([, value]) => value)).toString();
}

/** POSTs a file to a route. It uses XMLHttpRequest because `fetch` cannot tell how much is sent. */
export function uploadFile<Reply>(
  path: string,
  file: File,
  options: UploadParameters,
  onProgress: (share: number) => void,
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `${path}?${queryOf({ ...options, name: file.name.slice(-200) })}`);
    request.responseType = "json";
    request.setRequestHeader("content-type", "application/octet-stream");
    request.upload.addEventListener("progress", ({ loaded, total }) =>
      onProgress(loaded / (total || 1)),
    );
    request.addEventListener("loadend", () => {
      const reply = request.response as { errors?: Error[] } | null;
      if (reply && request.status < 300) {
        refreshAll();
        resolve(reply as Reply);
        return;
      }
      if (request.status === 401) {
        useIsSignInNeeded.setState(true);
      }
      reject(new Failure(reply?.errors?.map(problemOf) ?? [UNREACHABLE]));
    });
    request.send(file);
  });
}
