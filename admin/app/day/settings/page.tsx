export { SettingsPage as default } from "./settings-page.tsx";

export const metadata = { title: "My goals and settings" };
