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
  formatCount,
  FormDialog,
  type FormValues,
  NumberField,
  oneOf,
  optionsOf,
  Select,
  TextField,
  useEdit,
  useRevision,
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
    revision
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
  mutation UpdateStore($id: ID!, $input: StoreInput!, $revision: String) {
    storeUpdate(id: $id, input: $input, revision: $revision) {
      userErrors {
        ...Problem
      }
    }
  }
`);

const MERGE = graphql(`
  mutation MergeStore($id: ID!, $intoId: ID!, $revision: String) {
    storeMerge(id: $id, intoId: $intoId, revision: $revision) {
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
        <NumberField
          label="Order"
          name="sortOrder"
          kind="whole"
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
  const { opened, save } = useEdit(store);
  async function update(values: FormValues): Promise<void> {
    await save(inputOf(values), (input, revision) =>
      mutate(UPDATE, { id: opened.id, input, revision }),
    );
    announce(`Saved the store ${values.text("name")}.`);
  }
  return (
    <FormDialog title={`Edit ${opened.name}`} submitLabel="Save" onSubmit={update}>
      <StoreFields store={opened} />
    </FormDialog>
  );
}

export function MergeStoreDialog({ store }: { store: StoreFragment }): ReactNode {
  const { options, failure } = useStoreOptions(store.country, ({ id }) => id !== store.id);
  const send = useRevision(store.revision);

  async function merge(values: FormValues): Promise<void> {
    const intoId = values.text("intoId");
    await send((revision) => mutate(MERGE, { id: store.id, intoId, revision }));
    announce(`Merged the store ${store.name}.`);
  }
  return (
    <FormDialog title={`Merge ${store.name}`} submitLabel="Merge" isDestructive onSubmit={merge}>
      <p>
        Its {formatCount(store.productCount, "product")} and all its prices move to the store that
        is kept, and files that name {store.name} then mean that store. Where both have a price for
        one day, the kept store’s is served. This cannot be undone.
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
