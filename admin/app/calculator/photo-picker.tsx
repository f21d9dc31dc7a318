import { type ReactNode, useEffect, useState } from "react";
import {
  type ParsedLabel,
  PhotoReaderStatus,
  usePhotoReader,
} from "../../components/label/photo-reader.tsx";
import { TextField } from "../../components/ui/index.ts";

interface PhotoPickerProps {
  onChoose: () => void;
  onParsed: (parsed: ParsedLabel) => void;
}

/** Reads a photo from the person's device, and shows it for them to check against. */
export function PhotoPicker({ onChoose, onParsed }: PhotoPickerProps): ReactNode {
  const reader = usePhotoReader(onParsed);
  const [url, setUrl] = useState<string>();
  useEffect(() => (url ? () => URL.revokeObjectURL(url) : undefined), [url]);

  function choose(file: File | undefined): void {
    if (file && !reader.isBusy) {
      onChoose();
      setUrl(URL.createObjectURL(file));
      reader.read(async () => file);
    }
  }

  return (
    <>
      <TextField
        label="Photo of the nutrition table"
        type="file"
        accept="image/jpeg,image/png,image/webp"
        hint="In English, Polish or German. It replaces the amounts in the form."
        onClick={(event) => reader.isBusy && event.preventDefault()}
        onChange={(event) => choose(event.target.files?.[0])}
      />
      <PhotoReaderStatus {...reader} />
      {url && !reader.failure && (
        <a href={url} target="_blank" rel="noreferrer" className="calculator-photo">
          <img src={url} alt="The chosen label. Opens at full size." />
        </a>
      )}
    </>
  );
}
