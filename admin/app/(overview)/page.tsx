export { OverviewPage as default } from "./overview-page.tsx";

// The layout's template does not apply to the page beside it.
export const metadata = { title: "Overview · Provender" };
