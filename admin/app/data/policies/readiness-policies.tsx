import type { ReactNode } from "react";
import { graphql, mutate, type ReadinessPolicyListQuery, useLoad } from "../../../api/index.ts";
import {
  announce,
  Card,
  Checkbox,
  CountrySelect,
  DialogButton,
  formatPercent,
  FormDialog,
  type FormValues,
  Loaded,
  Table,
  useEdit,
  useHasRole,
} from "../../../components/ui/index.ts";
import { parseShare, PercentField } from "../percent-field.tsx";
import { PolicyActions, scopeOf } from "./policy-actions.tsx";

const POLICIES = graphql(`
  query ReadinessPolicyList {
    readinessPolicies {
      country
      minTrustScore
      requiresAllergens
      revision
    }
  }
`);

const SAVE = graphql(`
  mutation SaveReadinessPolicy($country: String, $input: ReadinessPolicyInput!, $revision: String) {
    readinessPolicySave(country: $country, input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteReadinessPolicy($country: String!, $revision: String) {
    readinessPolicyDelete(country: $country, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

type Policy = ReadinessPolicyListQuery["readinessPolicies"][number];

const nameOf = (policy: Policy): string => `Readiness, ${scopeOf(policy)}`;

function PolicyDialog(props: { policy?: Policy }): ReactNode {
  const { opened: policy, save: saveEdit } = useEdit(props.policy);
  async function save(values: FormValues): Promise<void> {
    const country = policy ? policy.country : values.text("country");
    const needs = {
      minTrustScore: parseShare(values, "minTrustScore"),
      requiresAllergens: values.isChecked("requiresAllergens"),
    };
    await saveEdit(needs, (input, revision) => mutate(SAVE, { country, input, revision }));
    announce("Saved the policy.");
  }
  return (
    <FormDialog
      title={policy ? nameOf(policy) : "A country’s own needs"}
      submitLabel="Save"
      onSubmit={save}
    >
      {!policy && <CountrySelect name="country" blank="Choose one" required />}
      <PercentField label="Least trust" name="minTrustScore" share={policy?.minTrustScore} />
      <Checkbox
        label="All 14 allergens must be known"
        name="requiresAllergens"
        defaultChecked={policy?.requiresAllergens}
      />
    </FormDialog>
  );
}

function actionsFor(policy: Policy): ReactNode {
  const { country, revision } = policy;
  return (
    <PolicyActions
      name={nameOf(policy)}
      onRemove={country ? () => mutate(DELETE, { country, revision }) : undefined}
    >
      <PolicyDialog policy={policy} />
    </PolicyActions>
  );
}

export function ReadinessPolicies(): ReactNode {
  const isAdmin = useHasRole("ADMIN");
  return (
    <Card
      title="When a product is ready to show"
      actions={
        isAdmin && (
          <DialogButton label="Add needs for a country">
            <PolicyDialog />
          </DialogButton>
        )
      }
    >
      <Loaded load={useLoad(POLICIES, {})}>
        {({ readinessPolicies }) => (
          <Table
            label="Readiness"
            rows={readinessPolicies}
            rowKey={nameOf}
            empty="There are no policies."
            columns={[
              { header: "Where", cell: scopeOf },
              {
                header: "Allergens",
                cell: ({ requiresAllergens }) =>
                  requiresAllergens ? "Must be known" : "May be unknown",
              },
              {
                header: "Least trust",
                kind: "number",
                cell: ({ minTrustScore }) => formatPercent(minTrustScore),
              },
              isAdmin && { header: "Actions", kind: "actions", cell: actionsFor },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
