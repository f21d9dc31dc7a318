export { DayPage as default } from "../../day/day-page.tsx";

export const metadata = { title: "My day" };
