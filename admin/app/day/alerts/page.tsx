export { AlertsPage as default } from "../../../day/alerts-page.tsx";

export const metadata = { title: "My alerts" };
