export { StoresPage as default } from "../../stores/stores-page.tsx";

export const metadata = { title: "Stores" };
