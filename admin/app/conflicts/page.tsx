export { ConflictsPage as default } from "../../conflicts/conflicts-page.tsx";

export const metadata = { title: "Conflicts" };
