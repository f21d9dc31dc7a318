import type { ReactNode } from "react";
import { type Allergen, graphql, type RelatedSubmissionFragment } from "../../api/index.ts";
import {
  Badge,
  countryName,
  DescriptionList,
  humanise,
  joinParts,
  LeftOut,
  Section,
  TimeAgo,
} from "../../components/ui/index.ts";
import { describeDeclared } from "./form-values.ts";

graphql(`
  fragment RelatedSubmission on Submission {
    id
    kind
    name
    status
    country
    createdAt
    notes
    allergens
    traces
    values {
      field
      label
      text
    }
  }
`);

function Declared({ allergens }: { allergens: readonly Allergen[] | null }): ReactNode {
  const text = describeDeclared(allergens);
  return allergens?.length ? <strong>{text}</strong> : text;
}

function RelatedSubmission(submission: RelatedSubmissionFragment): ReactNode {
  const { id, kind, name, status, country, createdAt, notes, allergens, traces } = submission;
  const lists = submission.values.filter(({ field }) => field.startsWith("ingredients.text"));
  return (
    <li>
      <div className="section-header">
        {/* The queue reads the open item from the address only when the page loads. */}
        <a href={`?id=${id}`}>{name}</a>
        <Badge tone={status === "PENDING" ? "accent" : "neutral"}>{humanise(status)}</Badge>
      </div>
      <small>
        {joinParts(humanise(kind), country && countryName(country))} · <TimeAgo time={createdAt} />
      </small>
      <DescriptionList
        pairs={[
          ["Contains", <Declared key="contains" allergens={allergens} />],
          !!traces && ["May contain", <Declared key="traces" allergens={traces} />],
          ...lists.map(({ label, text }): [string, ReactNode] => [label, text]),
          !!notes && ["Note", notes],
        ]}
      />
    </li>
  );
}

interface RelatedProps {
  related: readonly RelatedSubmissionFragment[];
  total: number;
}

/** The other submissions for the barcode, with all that they say about allergens. */
export function Related({ related, total }: RelatedProps): ReactNode {
  return (
    related.length > 0 && (
      <Section title="Others for this barcode">
        <ul className="stack related-submissions">
          {related.map((each) => (
            <RelatedSubmission key={each.id} {...each} />
          ))}
        </ul>
        <LeftOut shown={related.length} total={total} />
      </Section>
    )
  );
}
