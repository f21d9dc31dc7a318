export { JobsPage as default } from "../../../data/jobs-page.tsx";

export const metadata = { title: "Failed jobs" };
