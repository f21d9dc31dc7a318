export { ScansPage as default } from "./scans-page.tsx";

export const metadata = { title: "Scans" };
