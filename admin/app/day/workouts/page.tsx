export { WorkoutsPage as default } from "./workouts-page.tsx";

export const metadata = { title: "My workouts" };
