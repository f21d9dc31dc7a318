export { OverviewPage as default } from "./overview-page.tsx";

export const metadata = { title: "Overview" };
