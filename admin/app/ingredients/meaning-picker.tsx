import { type KeyboardEvent, type ReactNode, useState } from "react";
import { graphql, type MeaningFragment, useLoad } from "../../api/index.ts";
import { Checkbox, Empty, Loaded, TextField } from "../../components/ui/index.ts";
import { describeMeaning } from "./lexicon.ts";

const MEANINGS = graphql(`
  query WordMeanings {
    wordMeanings {
      ...Meaning
    }
  }
`);

const MAX_MATCHES = 16;

/** A whole word of the name comes before a part of one, and that before an allergen. */
function matching(all: readonly MeaningFragment[], search: string): MeaningFragment[] {
  const wanted = search.trim().toLowerCase();
  if (!wanted) {
    return all.filter(({ isGeneral }) => isGeneral);
  }
  const nameOf = ({ name }: MeaningFragment): string => name.toLowerCase();
  const matches = new Set([
    ...all.filter((each) => nameOf(each).replace(/^an? /, "") === wanted),
    ...all.filter((each) => ` ${nameOf(each)}`.includes(` ${wanted}`)),
    ...all.filter((each) => nameOf(each).includes(wanted)),
    ...all.filter((each) => describeMeaning(each).includes(wanted)),
  ]);
  return [...matches].slice(0, MAX_MATCHES);
}

interface PickerProps {
  /** The ids of the chosen meanings. */
  value: readonly string[];
  onValue: (ids: string[]) => void;
}

export function MeaningPicker({ value, onValue }: PickerProps): ReactNode {
  const load = useLoad(MEANINGS, {});
  const [search, setSearch] = useState("");
  const all = load.data?.wordMeanings ?? [];
  const matches = matching(all, search);
  const chosenElsewhere = all.filter((each) => value.includes(each.id) && !matches.includes(each));

  function toggle(id: string, isChosen: boolean): void {
    const others = value.filter((each) => each !== id);
    onValue(isChosen ? [...others, id] : others);
  }

  function chooseFirstOnEnter(event: KeyboardEvent): void {
    if (event.key !== "Enter" || event.ctrlKey || event.metaKey) {
      return;
    }
    event.preventDefault();
    if (search.trim() && matches[0]) {
      toggle(matches[0].id, true);
      setSearch("");
    }
  }

  return (
    <fieldset className="field">
      <legend>What it is, or everything that it is made from</legend>
      <TextField
        label="Find a food"
        inputMode="search"
        hint="Enter chooses the first match."
        value={search}
        onValue={setSearch}
        onKeyDown={chooseFirstOnEnter}
      />
      <Loaded load={load}>
        {() => (
          <>
            {matches.length === 0 && <Empty>No built-in food has that name.</Empty>}
            <ul className="word-meanings">
              {[...matches, ...chosenElsewhere].map((meaning) => (
                <li key={meaning.id}>
                  <Checkbox
                    label={meaning.name}
                    checked={value.includes(meaning.id)}
                    onValue={(isChosen) => toggle(meaning.id, isChosen)}
                  />
                  <small>{describeMeaning(meaning)}</small>
                </li>
              ))}
            </ul>
          </>
        )}
      </Loaded>
    </fieldset>
  );
}
