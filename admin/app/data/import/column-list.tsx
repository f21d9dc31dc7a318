import { type ReactNode, useId } from "react";
import {
  Badge,
  Button,
  languageName,
  Select,
  type SelectProps,
} from "../../../components/ui/index.ts";
import { withoutFlags } from "../without-flags.ts";
import { BASES, type Choices, optionsWith, rememberedReading } from "./readings.ts";
import type { MappedColumn, Meaning, Preview, Reading } from "./replies.ts";

interface MeaningSelectProps {
  meanings: Meaning[];
  value: string | null;
  onValue: (meaning: string | null) => void;
}

function MeaningSelect({ meanings, value, onValue }: MeaningSelectProps): ReactNode {
  const groups = [...Map.groupBy(meanings, ({ group }) => group)];
  const isListed = value === null || meanings.some(({ name }) => name === value);
  return (
    <Select
      label="Read as"
      blank="Leave out"
      value={value ?? ""}
      onValue={(meaning) => onValue(meaning || null)}
      options={isListed ? [] : [[value, value]]}
    >
      {groups.map(([group, members]) => (
        <optgroup key={group} label={group}>
          {members.map(({ name, label }) => (
            <option key={name} value={name}>
              {label}
            </option>
          ))}
        </optgroup>
      ))}
    </Select>
  );
}

interface ColumnProps {
  column: MappedColumn;
  preview: Preview;
  choice: Reading | undefined;
  onChoice: (choice: Reading) => void;
}

/** The unit, basis and language, as far as the meaning has them. */
function Details({ column, preview, choice, onChoice }: ColumnProps): ReactNode {
  const chosen = choice ?? rememberedReading(column);
  const meaning = preview.meanings.find(({ name }) => name === chosen.meaning);
  const detected: Partial<Reading> = column.meaning === chosen.meaning ? column : {};
  const bind = (part: "unit" | "basis" | "language"): Pick<SelectProps, "value" | "onValue"> => ({
    value: chosen[part] ?? detected[part] ?? "",
    onValue: (value: string) => onChoice({ ...chosen, [part]: value || undefined }),
  });
  if (!meaning) {
    return null;
  }
  const units = meaning.units.map((unit) => [unit, unit] as const);
  const languages = preview.languages.map((code) => [code, languageName(code)] as const);
  return (
    <>
      {units.length > 0 && (
        <Select
          label={meaning.group === "Price" ? "Per" : "Unit"}
          blank="Automatic"
          options={optionsWith(units, detected.unit)}
          {...bind("unit")}
        />
      )}
      {meaning.takesBasis && (
        <Select
          label="Per"
          blank="Automatic"
          options={optionsWith(BASES, detected.basis)}
          {...bind("basis")}
        />
      )}
      {meaning.takesLanguage && (
        <Select
          label="Language"
          blank="Automatic"
          options={optionsWith(languages, detected.language)}
          {...bind("language")}
        />
      )}
    </>
  );
}

function ColumnItem(props: ColumnProps): ReactNode {
  const { column, preview, choice, onChoice } = props;
  const { position, header, samples, reason, meaning, unit, basis, language } = column;
  const headerId = useId();
  const isInQuestion = preview.refusal?.positions.includes(position) ?? false;
  const isLeftOut = meaning === null && !column.choice && samples.length > 0;
  return (
    <li>
      <fieldset className="mapped-column" aria-labelledby={headerId} data-asks={isInQuestion}>
        <div className="wrap-anywhere">
          <strong id={headerId}>{header || `Column ${position}`}</strong>{" "}
          {isInQuestion && <Badge tone="warning">What is this?</Badge>}
          {!isInQuestion && isLeftOut && <Badge tone="warning">Not read</Badge>}
          {column.isRemembered && <Badge tone="accent">Remembered</Badge>}
          <small className="samples">{samples.join(" · ") || "No values"}</small>
        </div>
        <div className="mapped-reading">
          <MeaningSelect
            meanings={preview.meanings}
            value={choice ? choice.meaning : meaning}
            onValue={(chosen) => onChoice({ meaning: chosen })}
          />
          <Details {...props} />
          {isInQuestion && !column.choice && (
            <Button onClick={() => onChoice({ meaning, unit, basis, language })}>
              That is right
            </Button>
          )}
        </div>
        {!column.choice && !isInQuestion && <small className="muted">{withoutFlags(reason)}</small>}
      </fieldset>
    </li>
  );
}

interface ColumnListProps {
  preview: Preview;
  choices: Choices;
  onChoices: (choices: Choices) => void;
}

/** The file's columns, each with what it is read as. */
export function ColumnList({ preview, choices, onChoices }: ColumnListProps): ReactNode {
  return (
    <ol className="mapped-columns" aria-label="Columns">
      {preview.mapping?.columns.map((column) => (
        <ColumnItem
          key={column.position}
          column={column}
          preview={preview}
          choice={choices[column.position]}
          onChoice={(choice) => onChoices({ ...choices, [column.position]: choice })}
        />
      ))}
    </ol>
  );
}
