export { SubmissionsPage as default } from "./submissions-page.tsx";

export const metadata = { title: "Submissions" };
