export { FlagsPage as default } from "./flags-page.tsx";

export const metadata = { title: "Flags" };
