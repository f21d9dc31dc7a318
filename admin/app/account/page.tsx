export { AccountPage as default } from "../../account/account-page.tsx";

export const metadata = { title: "Your account" };
