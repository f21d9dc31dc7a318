export { SettingsPage as default } from "../../../day/settings-page.tsx";

export const metadata = { title: "My goals and settings" };
