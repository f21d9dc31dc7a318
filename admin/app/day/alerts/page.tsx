export { AlertsPage as default } from "./alerts-page.tsx";

export const metadata = { title: "My alerts" };
