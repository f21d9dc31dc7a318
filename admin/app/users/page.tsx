export { UsersPage as default } from "../../users/users-page.tsx";

export const metadata = { title: "Users" };
