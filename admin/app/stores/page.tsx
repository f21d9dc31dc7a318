export { StoresPage as default } from "./stores-page.tsx";

export const metadata = { title: "Stores" };
