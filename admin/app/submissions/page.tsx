export { SubmissionsPage as default } from "../../submissions/submissions-page.tsx";

export const metadata = { title: "Submissions" };
