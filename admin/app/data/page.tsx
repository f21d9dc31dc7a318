export { ImportsPage as default } from "../../data/imports-page.tsx";

export const metadata = { title: "Imports" };
