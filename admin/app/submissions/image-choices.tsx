import type { ReactNode } from "react";
import { Checkbox, humanise, Section } from "../../components/ui/index.ts";
import type { ReviewFieldsProps } from "./review-nutrition.tsx";

/** Lets the moderator choose which of a correction's photos become images of the product. */
export function ImageChoices({ submission, review, edit }: ReviewFieldsProps): ReactNode {
  const { photos, product } = submission;
  return (
    <Section title="Product images">
      {photos.map(({ id, kind, url }) => {
        const image = `${humanise(kind).toLowerCase()} image`;
        const isChosen = review.images[kind] === url;
        const isReplacement = product?.images.some((each) => each.kind === kind);
        const outcome = isReplacement ? `replaces the ${image}` : `becomes the ${image}`;
        return (
          <div key={id} className="image-choice">
            <img src={url} alt={`${humanise(kind)} of the pack`} />
            <div>
              <Checkbox
                label={`Use as the ${image}`}
                checked={isChosen}
                onValue={(isOn) =>
                  edit({ images: { ...review.images, [kind]: isOn ? url : null } })
                }
              />
              <p>
                <small>
                  {isChosen
                    ? `On approval it ${outcome}, which everyone can see.`
                    : "It is proof only, and stays private."}
                </small>
              </p>
            </div>
          </div>
        );
      })}
    </Section>
  );
}
