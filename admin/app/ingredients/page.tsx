export { UnrecognisedPage as default } from "./unrecognised-page.tsx";

export const metadata = { title: "Unrecognised ingredients" };
