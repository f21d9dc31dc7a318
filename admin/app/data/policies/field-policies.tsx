import type { ReactNode } from "react";
import {
  type FieldGroup,
  type FieldPolicyListQuery,
  graphql,
  mutate,
  type Severity,
  useLoad,
} from "../../../api/index.ts";
import {
  announce,
  Card,
  type Column,
  CountrySelect,
  DialogButton,
  formatCount,
  FormDialog,
  type FormValues,
  humanise,
  Loaded,
  NumberField,
  optionsOf,
  Select,
  Table,
  useEdit,
  useHasRole,
} from "../../../components/ui/index.ts";
import { PolicyActions, scopeOf } from "./policy-actions.tsx";

const POLICIES = graphql(`
  query FieldPolicyList {
    fieldPolicies {
      country
      group
      warningDays
      criticalDays
      expiredDays
      severity
      revision
    }
  }
`);

const SAVE = graphql(`
  mutation SaveFieldPolicy(
    $country: String
    $group: FieldGroup!
    $input: FieldPolicyInput!
    $revision: String
  ) {
    fieldPolicySave(country: $country, group: $group, input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const DELETE = graphql(`
  mutation DeleteFieldPolicy($country: String!, $group: FieldGroup!, $revision: String) {
    fieldPolicyDelete(country: $country, group: $group, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

type Policy = FieldPolicyListQuery["fieldPolicies"][number];

const GROUPS: FieldGroup[] = ["ALLERGENS", "NUTRITION", "INGREDIENTS", "IDENTITY", "IMAGES"];
const SEVERITIES: Severity[] = ["LOW", "MEDIUM", "HIGH", "CRITICAL"];
const AGES = [
  ["warningDays", "Stale"],
  ["criticalDays", "Very stale"],
  ["expiredDays", "Expired"],
] as const;

const nameOf = (policy: Policy): string => `${humanise(policy.group)}, ${scopeOf(policy)}`;

function PolicyDialog(props: { policy?: Policy }): ReactNode {
  const { opened: policy, save: saveEdit } = useEdit(props.policy);
  async function save({ text, number }: FormValues): Promise<void> {
    const country = policy ? policy.country : text("country");
    const group = policy?.group ?? (text("group") as FieldGroup);
    const ages = Object.fromEntries(AGES.map(([key]) => [key, number(key)]));
    await saveEdit({ ...ages, severity: text("severity") as Severity }, (input, revision) =>
      mutate(SAVE, { country, group, input, revision }),
    );
    announce("Saved the policy. Products are being worked out again.");
  }
  return (
    <FormDialog
      title={policy ? nameOf(policy) : "A country’s own ages"}
      submitLabel="Save"
      onSubmit={save}
    >
      {!policy && (
        <div className="grid fields">
          <CountrySelect name="country" blank="Choose one" required />
          <Select label="Fields" name="group" options={optionsOf(GROUPS)} />
        </div>
      )}
      <div className="grid fields">
        {AGES.map(([key, label]) => (
          <NumberField
            key={key}
            label={`${label} after (days)`}
            name={key}
            kind="whole"
            defaultValue={policy?.[key]}
            required
          />
        ))}
        <Select
          label="Severity of a conflict"
          name="severity"
          blank="Choose one"
          options={optionsOf(SEVERITIES)}
          defaultValue={policy?.severity}
          required
        />
      </div>
    </FormDialog>
  );
}

function actionsFor(policy: Policy): ReactNode {
  const { country, group, revision } = policy;
  return (
    <PolicyActions
      name={nameOf(policy)}
      onRemove={country ? () => mutate(DELETE, { country, group, revision }) : undefined}
    >
      <PolicyDialog policy={policy} />
    </PolicyActions>
  );
}

export function FieldPolicies(): ReactNode {
  const isAdmin = useHasRole("ADMIN");
  const ages = AGES.map(([key, label]): Column<Policy> => ({
    header: `${label} after`,
    kind: "number",
    isWideOnly: key !== "warningDays",
    cell: (policy) => formatCount(policy[key], "day"),
  }));
  return (
    <Card
      title="How fields age"
      actions={
        isAdmin && (
          <DialogButton label="Add ages for a country">
            <PolicyDialog />
          </DialogButton>
        )
      }
    >
      <p className="muted">
        A claim keeps 80% of its confidence once it is stale, 50% once very stale and 20% once
        expired.
      </p>
      <Loaded load={useLoad(POLICIES, {})}>
        {({ fieldPolicies }) => (
          <Table
            label="How fields age"
            rows={fieldPolicies}
            rowKey={nameOf}
            empty="There are no policies."
            columns={[
              { header: "Fields", cell: ({ group }) => humanise(group) },
              { header: "Where", cell: scopeOf },
              {
                header: "Severity of a conflict",
                cell: ({ severity }) => humanise(severity),
                isWideOnly: true,
              },
              ...ages,
              isAdmin && { header: "Actions", kind: "actions", cell: actionsFor },
            ]}
          />
        )}
      </Loaded>
    </Card>
  );
}
