export { PoliciesPage as default } from "./policies-page.tsx";

export const metadata = { title: "Policies" };
