export { FlagsPage as default } from "../../flags/flags-page.tsx";

export const metadata = { title: "Flags" };
