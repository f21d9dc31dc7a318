import { Failure } from "../../../api/index.ts";
import { type UploadParameters, uploadFile } from "../../../components/upload-file.ts";

export interface FileSender {
  file: File;
  send: <Reply extends object>(path: string, parameters: UploadParameters) => Promise<Reply>;
}

/**
 * Sends a file once, and from then on the id under which the server keeps it. Requests take turns,
 * so that none starts a second upload. `onProgress` gets undefined when nothing is being uploaded.
 */
export function createFileSender(
  file: File,
  onProgress: (share: number | undefined) => void,
): FileSender {
  let upload: string | undefined;
  let lastTurn: Promise<unknown> = Promise.resolve();

  async function sendNow<Reply extends object>(
    path: string,
    parameters: UploadParameters,
  ): Promise<Reply> {
    if (upload) {
      try {
        const empty = new File([], file.name);
        return await uploadFile<Reply>(path, empty, { ...parameters, upload }, () => {});
      } catch (error) {
        if (!(error instanceof Failure && error.has("UPLOAD_GONE"))) {
          throw error;
        }
      }
    }
    try {
      const reply = await uploadFile<Reply>(path, file, parameters, onProgress);
      upload = "upload" in reply ? String(reply.upload) : undefined;
      return reply;
    } finally {
      onProgress(undefined);
    }
  }

  return {
    file,
    send<Reply extends object>(path: string, parameters: UploadParameters) {
      const turn = lastTurn.then(() => sendNow<Reply>(path, parameters));
      lastTurn = turn.catch(() => {});
      return turn;
    },
  };
}
