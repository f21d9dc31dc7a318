export { StalePage as default } from "./stale-page.tsx";

export const metadata = { title: "Stale products" };
