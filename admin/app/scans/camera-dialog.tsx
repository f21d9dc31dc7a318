import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import { failureOf } from "../../api/index.ts";
import { Dialog, Notice, useCloseDialog } from "../../components/ui/index.ts";
import { readBarcodeIn } from "./barcode-reader.ts";

const FRAME_INTERVAL_MS = 150;

const CAMERA_ERRORS: Record<string, string> = {
  NotAllowedError: "The browser was told not to use the camera. Allow it, or use a photo.",
  NotFoundError: "This device has no camera. Use a photo, or type the digits.",
  NotReadableError: "The camera is in use by another program.",
};

async function readFromCamera(
  video: HTMLVideoElement,
  signal: AbortSignal,
): Promise<string | undefined> {
  if (!isSecureContext) {
    throw new Error("Browsers allow the camera only over HTTPS. Use a photo, or type the digits.");
  }
  const stream = await navigator.mediaDevices.getUserMedia({
    video: { facingMode: "environment", width: { ideal: 1280 } },
  });
  try {
    video.srcObject = stream;
    await video.play();
    while (!signal.aborted) {
      const text = await readBarcodeIn(video);
      if (text) {
        return text;
      }
      await new Promise((resolve) => setTimeout(resolve, FRAME_INTERVAL_MS));
    }
    return undefined;
  } finally {
    stream.getTracks().forEach((track) => track.stop());
  }
}

export function CameraDialog({ onRead }: { onRead: (text: string) => void }): ReactNode {
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<string>();
  const close = useCloseDialog();
  const finish = useEffectEvent((text: string) => {
    onRead(text);
    close?.();
  });

  useEffect(() => {
    const controller = new AbortController();
    if (video.current) {
      readFromCamera(video.current, controller.signal).then(
        (text) => text && !controller.signal.aborted && finish(text),
        (error: Error) => setProblem(CAMERA_ERRORS[error.name] ?? failureOf(error).message),
      );
    }
    return () => controller.abort();
  }, []);

  return (
    <Dialog title="Read a barcode with the camera">
      {problem ? (
        <Notice tone="danger" isUrgent>
          {problem}
        </Notice>
      ) : (
        <>
          <video
            ref={video}
            className="camera"
            aria-label="What the camera sees"
            muted
            playsInline
          />
          <p className="muted">
            Hold the barcode level, and fill the picture with it. No picture leaves this device.
          </p>
        </>
      )}
    </Dialog>
  );
}
