import type { ReactNode } from "react";
import {
  graphql,
  mutate,
  type StoreFragment,
  type StoreInput,
  type StoreType,
} from "../../api/index.ts";
import {
  announce,
  Checkbox,
  countryName,
  FailureNotice,
  FormDialog,
  type FormValues,
  oneOf,
  optionsOf,
  Select,
  TextField,
} from "../../components/ui/index.ts";
import { useStoreOptions } from "../../components/use-store-options.ts";

graphql(`
  fragment Store on Store {
    id
    name
    country
    type
    website
    sortOrder
    isActive
    productCount
  }
`);

const CREATE = graphql(`
  mutation CreateStore($country: String!, $input: StoreInput!) {
    storeCreate(country: $country, input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const UPDATE = graphql(`
  mutation UpdateStore($id: ID!, $input: StoreInput!) {
    storeUpdate(id: $id, input: $input) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const MERGE = graphql(`
  mutation MergeStore($id: ID!, $intoId: ID!) {
    storeMerge(id: $id, intoId: $intoId) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const TYPES: StoreType[] = [
  "DISCOUNTER",
  "CONVENIENCE",
  "SUPERMARKET",
  "HYPERMARKET",
  "SPECIALTY",
  "DRUGSTORE",
  "ONLINE",
];

function inputOf(values: FormValues): StoreInput {
  return {
    name: values.text("name"),
    type: oneOf(TYPES, values.text("type")) ?? null,
    website: values.text("website") || null,
    sortOrder: values.number("sortOrder") ?? undefined,
    isActive: values.isChecked("isActive"),
  };
}

function StoreFields({ store }: { store?: StoreFragment }): ReactNode {
  return (
    <>
      <TextField label="Name" name="name" defaultValue={store?.name} required />
      <div className="grid fields">
        <Select
          label="Type"
          name="type"
          blank="Unknown"
          options={optionsOf(TYPES)}
          defaultValue={store?.type ?? ""}
        />
        <TextField
          label="Order"
          name="sortOrder"
          type="number"
          hint="Lower comes first."
          defaultValue={store?.sortOrder}
        />
      </div>
      <TextField
        label="Website"
        name="website"
        inputMode="url"
        defaultValue={store?.website ?? ""}
      />
      <Checkbox
        label="Active: shown with products, and used for baskets"
        name="isActive"
        defaultChecked={store?.isActive ?? true}
      />
    </>
  );
}

export function NewStoreDialog({ country }: { country: string }): ReactNode {
  async function create(values: FormValues): Promise<void> {
    await mutate(CREATE, { country, input: inputOf(values) });
    announce(`Added the store ${values.text("name")}.`);
  }
  return (
    <FormDialog
      title={`New store in ${countryName(country)}`}
      submitLabel="Add store"
      onSubmit={create}
    >
      <StoreFields />
    </FormDialog>
  );
}

export function EditStoreDialog({ store }: { store: StoreFragment }): ReactNode {
  async function update(values: FormValues): Promise<void> {
    await mutate(UPDATE, { id: store.id, input: inputOf(values) });
    announce(`Saved the store ${values.text("name")}.`);
  }
  return (
    <FormDialog title={`Edit ${store.name}`} submitLabel="Save" onSubmit={update}>
      <StoreFields store={store} />
    </FormDialog>
  );
}

export function MergeStoreDialog({ store }: { store: StoreFragment }): ReactNode {
  const { options, failure } = useStoreOptions(store.country, ({ id }) => id !== store.id);

  async function merge(values: FormValues): Promise<void> {
    await mutate(MERGE, { id: store.id, intoId: values.text("intoId") });
    announce(`Merged the store ${store.name}.`);
  }
  return (
    <FormDialog title={`Merge ${store.name}`} submitLabel="Merge" isDestructive onSubmit={merge}>
      <p>
        Its products and prices move to the store that is kept, and files that name {store.name}{" "}
        then mean that store. This cannot be undone.
      </p>
      <FailureNotice failure={failure} />
      <Select
        label="Store to keep"
        name="intoId"
        blank="Choose a store"
        options={options}
        required
      />
    </FormDialog>
  );
}
