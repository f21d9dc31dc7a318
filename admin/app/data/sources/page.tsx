export { SourcesPage as default } from "../../../data/sources-page.tsx";

export const metadata = { title: "Sources" };
