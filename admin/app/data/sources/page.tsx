export { SourcesPage as default } from "./sources-page.tsx";

export const metadata = { title: "Sources" };
