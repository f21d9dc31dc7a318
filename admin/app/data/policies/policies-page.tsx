"use client";

import type { ReactNode } from "react";
import { DataLayout } from "../data-layout.tsx";
import { FieldPolicies } from "./field-policies.tsx";
import { ReadinessPolicies } from "./readiness-policies.tsx";

export function PoliciesPage(): ReactNode {
  return (
    <DataLayout>
      <FieldPolicies />
      <ReadinessPolicies />
    </DataLayout>
  );
}
