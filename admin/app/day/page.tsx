export { DayPage as default } from "./day-page.tsx";

export const metadata = { title: "My day" };
