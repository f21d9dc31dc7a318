export { ExplorerPage as default } from "./explorer-page.tsx";

export const metadata = { title: "API explorer" };
