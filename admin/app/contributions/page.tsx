export { ContributionsPage as default } from "./contributions-page.tsx";

export const metadata = { title: "My submissions" };
