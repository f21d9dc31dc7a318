"use client";

import "./diet.css";
import type { ReactNode } from "react";
import { graphql, useLoad } from "../../api/index.ts";
import { Loaded, Page } from "../../components/ui/index.ts";
import { DietForm } from "./diet-form.tsx";

const OWN_DIET = graphql(`
  query OwnDiet {
    viewer {
      id
      preferences {
        ...Restrictions
        revision
      }
    }
  }
`);

export function DietPage(): ReactNode {
  return (
    <Page
      title="Diet and allergies"
      summary="Suggestions and baskets follow them, and lists of products mark your allergens. Only you can see them."
    >
      <Loaded load={useLoad(OWN_DIET, {})}>
        {({ viewer }) =>
          viewer?.preferences && <DietForm userId={viewer.id} saved={viewer.preferences} />
        }
      </Loaded>
    </Page>
  );
}
