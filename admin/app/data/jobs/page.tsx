export { JobsPage as default } from "./jobs-page.tsx";

export const metadata = { title: "Failed jobs" };
