export { TaughtPage as default } from "./taught-page.tsx";

export const metadata = { title: "Taught words" };
