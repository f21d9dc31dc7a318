export { ConflictsPage as default } from "./conflicts-page.tsx";

export const metadata = { title: "Conflicts" };
