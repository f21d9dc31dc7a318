export { UsersPage as default } from "./users-page.tsx";

export const metadata = { title: "Users" };
