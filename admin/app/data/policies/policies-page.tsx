"use client";

import type { ReactNode } from "react";
import { DataPage } from "../data-layout.tsx";
import { FieldPolicies } from "./field-policies.tsx";
import { ReadinessPolicies } from "./readiness-policies.tsx";

export function PoliciesPage(): ReactNode {
  return (
    <DataPage>
      <FieldPolicies />
      <ReadinessPolicies />
    </DataPage>
  );
}
