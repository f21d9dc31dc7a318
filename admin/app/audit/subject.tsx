import Link from "next/link";
import type { ReactNode } from "react";
import { useQuery } from "urql";
import { type AuditSubjectQuery, graphql } from "../../api/index.ts";
import { nameOf, productHref } from "../../components/product/product-link.tsx";
import {
  countryName,
  formatDateTime,
  hrefOf,
  humanise,
  joinParts,
  optionLabel,
  useReferenceLists,
} from "../../components/ui/index.ts";

const SUBJECT = graphql(`
  query AuditSubject(
    $id: ID!
    $product: Boolean = false
    $conflict: Boolean = false
    $submission: Boolean = false
    $import: Boolean = false
    $store: Boolean = false
    $user: Boolean = false
  ) {
    product(id: $id) @include(if: $product) {
      ...ProductName
    }
    conflict(id: $id) @include(if: $conflict) {
      label
      product {
        ...ProductName
      }
    }
    submission(id: $id) @include(if: $submission) {
      id
      name
      status
    }
    import(id: $id) @include(if: $import) {
      id
      name
    }
    store(id: $id) @include(if: $store) {
      id
      name
    }
    user(id: $id) @include(if: $user) {
      email
    }
  }
`);

const QUERIED_TYPES = new Set(["product", "conflict", "submission", "import", "store", "user"]);

function linkOf(found: AuditSubjectQuery): [name: string, href?: string] | undefined {
  const { product, conflict, submission, import: file, store, user } = found;
  if (conflict) {
    return [joinParts(nameOf(conflict.product), conflict.label), productHref(conflict.product)];
  }
  if (product) {
    return [nameOf(product), productHref(product)];
  }
  if (submission) {
    return [
      submission.name,
      hrefOf("/submissions", { status: submission.status, id: submission.id }),
    ];
  }
  if (file) {
    return [file.name, hrefOf("/data", { import: file.id })];
  }
  if (user) {
    return [user.email, hrefOf("/users", { q: user.email })];
  }
  return store ? [store.name, hrefOf("/stores", { id: store.id })] : undefined;
}

interface SubjectProps {
  type: string;
  id: string;
}

function QueriedSubject({ type, id }: SubjectProps): ReactNode {
  const [{ data, fetching }] = useQuery({
    query: SUBJECT,
    variables: { id, [type]: true },
    requestPolicy: "cache-first",
  });
  const [name, href] = (data && linkOf(data)) ?? [data ? `A deleted ${type}` : humanise(type)];
  return (
    !fetching &&
    (href ? (
      <Link href={href} prefetch={false}>
        {name}
      </Link>
    ) : (
      name
    ))
  );
}

/** The name of an audit entry's subject, linked to its page if it has one. */
export function Subject({ type, id }: SubjectProps): ReactNode {
  const { sources, categories } = useReferenceLists();
  if (QUERIED_TYPES.has(type) && id !== "*") {
    return <QueriedSubject type={type} id={id} />;
  }
  const [country = "", group] = id.split(" ");
  switch (type) {
    case "flag":
      return (
        <Link href={hrefOf("/flags", { id })} prefetch={false}>
          {id}
        </Link>
      );
    case "word":
      return (
        <Link href={hrefOf("/ingredients/taught", { q: id })} prefetch={false}>
          {id}
        </Link>
      );
    case "taxonomy":
      return humanise(id);
    case "source":
      return optionLabel(sources, id);
    case "category":
      return optionLabel(categories, id);
    case "backup":
      return `The backup of ${formatDateTime(id)}`;
    case "country":
    case "fieldPolicy":
    case "readinessPolicy":
      return joinParts(
        group && humanise(group),
        country === "*" ? "General" : countryName(country),
      );
    default:
      return null;
  }
}
