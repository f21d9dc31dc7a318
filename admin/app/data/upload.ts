import { uploadFile } from "../../components/upload-file.ts";

export function uploadImport<Reply>(
  file: File,
  options: Record<string, string>,
  onProgress: (share: number) => void,
): Promise<Reply> {
  return uploadFile("/imports", file, options, onProgress);
}
