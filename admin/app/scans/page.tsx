export { ScansPage as default } from "../../scans/scans-page.tsx";

export const metadata = { title: "Scans" };
