export { AccountPage as default } from "./account-page.tsx";

export const metadata = { title: "Your account" };
