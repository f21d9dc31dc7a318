export { AuditPage as default } from "./audit-page.tsx";

export const metadata = { title: "Audit trail" };
