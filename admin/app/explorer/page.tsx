export { ExplorerPage as default } from "../../explorer/explorer-page.tsx";

export const metadata = { title: "API explorer" };
