export { StalePage as default } from "../../../data/stale-page.tsx";

export const metadata = { title: "Stale products" };
