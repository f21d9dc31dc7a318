export { ImportPage as default } from "./import-page.tsx";

export const metadata = { title: "Import a file" };
