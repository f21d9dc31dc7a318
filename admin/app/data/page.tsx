export { ImportsPage as default } from "./imports-page.tsx";

export const metadata = { title: "Imports" };
