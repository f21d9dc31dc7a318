import { useEffect, useState } from "react";
import { type Failure, failureOf } from "../../../api/index.ts";
import { keyOfInputs, useDebounced } from "../../../components/ui/index.ts";
import type { UploadParameters } from "../../../components/upload-file.ts";
import type { FileSender } from "./file-sender.ts";
import type { Preview } from "./replies.ts";

interface PreviewState {
  /** The latest that arrived, which stays on the page while the next is on its way. */
  preview: Preview | undefined;
  /** It was made with the present parameters. */
  isCurrent: boolean;
  failure: Failure | undefined;
  retry: () => void;
}

const TYPING_PAUSE_MS = 150;

export function usePreview(sender: FileSender, parameters: UploadParameters): PreviewState {
  const settled = useDebounced(parameters, TYPING_PAUSE_MS);
  const [latest, setLatest] = useState<{ key: string; preview: Preview }>();
  const [failure, setFailure] = useState<Failure>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    let isWanted = true;
    async function load(): Promise<void> {
      try {
        const preview = await sender.send<Preview>("/imports/preview", settled);
        if (isWanted) {
          setFailure(undefined);
          setLatest((before) => ({
            key: keyOfInputs(settled),
            // A refused choice leaves the columns in place, so that it can be taken back.
            preview: preview.refusal ? { mapping: before?.preview.mapping, ...preview } : preview,
          }));
        }
      } catch (error) {
        if (isWanted) {
          setFailure(failureOf(error));
        }
      }
    }
    void load();
    return () => {
      isWanted = false;
    };
  }, [sender, settled, attempt]);

  return {
    preview: latest?.preview,
    isCurrent: latest?.key === keyOfInputs(parameters),
    failure,
    retry: () => setAttempt(attempt + 1),
  };
}
