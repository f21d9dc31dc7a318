import type { ReactNode } from "react";
import { fetchRoute, type ImageKind } from "../../../api/index.ts";
import {
  Button,
  FailureNotice,
  optionsOf,
  Select,
  type Task,
  TextField,
} from "../../../components/ui/index.ts";
import type { UploadedPhoto } from "./proposal.ts";

const KINDS: ImageKind[] = ["FRONT", "INGREDIENTS", "NUTRITION", "PACKAGING"];

interface PhotoFieldsProps {
  photos: readonly UploadedPhoto[];
  onPhotos: (photos: UploadedPhoto[]) => void;
  uploading: Task;
}

/** Each photo is uploaded when it is chosen, so that a draft can keep it. */
export function PhotoFields({ photos, onPhotos, uploading }: PhotoFieldsProps): ReactNode {
  async function upload(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    input.value = "";
    const all = [...photos];
    for (const body of files) {
      const response = await fetchRoute("/photos", { method: "POST", body });
      const { id, url } = (await response.json()) as UploadedPhoto;
      all.push({ id, url, kind: KINDS[all.length] ?? "PACKAGING" });
      onPhotos([...all]);
    }
  }

  function setKind(photo: UploadedPhoto, kind: ImageKind): void {
    onPhotos(photos.map((each) => (each === photo ? { ...photo, kind } : each)));
  }

  return (
    <>
      <TextField
        label="Add photos"
        type="file"
        multiple
        accept="image/jpeg,image/png,image/webp"
        hint={
          uploading.isBusy
            ? "Uploading…"
            : "Up to 8. With a photo of the label, the moderator can check what you typed."
        }
        disabled={uploading.isBusy}
        onChange={({ target }) => uploading.run(() => upload(target))}
      />
      <FailureNotice failure={uploading.failure} />
      <div className="proposal-photos">
        {photos.map((photo, index) => (
          <div key={photo.id} className="stack">
            <img src={photo.url} alt={`Your upload ${index + 1}`} />
            <Select
              label={`Photo ${index + 1} shows`}
              options={optionsOf(KINDS)}
              value={photo.kind}
              onValue={(kind) => setKind(photo, kind as ImageKind)}
            />
            <Button
              variant="quiet"
              onClick={() => onPhotos(photos.filter((each) => each !== photo))}
            >
              Remove photo {index + 1}
            </Button>
          </div>
        ))}
      </div>
    </>
  );
}
