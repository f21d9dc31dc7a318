export { WorkoutsPage as default } from "../../../day/workouts-page.tsx";

export const metadata = { title: "My workouts" };
