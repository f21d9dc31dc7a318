export { DietPage as default } from "./diet-page.tsx";

export const metadata = { title: "Diet and allergies" };
