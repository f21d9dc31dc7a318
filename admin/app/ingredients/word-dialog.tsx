import { type ReactNode, useState } from "react";
import { graphql, mutate } from "../../api/index.ts";
import {
  announce,
  Empty,
  formatCount,
  FormDialog,
  type FormValues,
  Section,
  Select,
  TextField,
  useRevision,
} from "../../components/ui/index.ts";
import { useLanguageOptions } from "./lexicon.ts";
import { MeaningPicker } from "./meaning-picker.tsx";
import { WordPreview } from "./word-preview.tsx";

const CREATE = graphql(`
  mutation TeachWord($input: TaughtWordInput!, $reason: String) {
    taughtWordCreate(input: $input, reason: $reason) {
      rereadCount
      userErrors {
        ...Problem
      }
    }
  }
`);

const UPDATE = graphql(`
  mutation ChangeWord($id: ID!, $input: TaughtWordInput!, $reason: String, $revision: String) {
    taughtWordUpdate(id: $id, input: $input, reason: $reason, revision: $revision) {
      rereadCount
      userErrors {
        ...Problem
      }
    }
  }
`);

const DELETE = graphql(`
  mutation UndoWord($id: ID!, $reason: String, $revision: String) {
    taughtWordDelete(id: $id, reason: $reason, revision: $revision) {
      rereadCount
      userErrors {
        ...Problem
      }
    }
  }
`);

export interface WordDraft {
  /** Set for a word that is taught already. */
  id?: string;
  revision?: string;
  text: string;
  language: string | null;
  meanings: string[];
}

function ReasonField(): ReactNode {
  return (
    <TextField
      label="Reason"
      name="reason"
      hint="Needed if the word loses an allergen. Staff see it in each product’s history."
    />
  );
}

function rereadMessage(count: number | null | undefined): string {
  return `Read again: ${formatCount(count ?? 0, "product")}.`;
}

interface WordDialogProps {
  draft: WordDraft;
  onClose?: () => void;
  /** Examples of the word in use. */
  children?: ReactNode;
}

export function WordDialog({ draft, onClose, children }: WordDialogProps): ReactNode {
  const { id } = draft;
  const send = useRevision(draft.revision ?? "");
  const languages = useLanguageOptions();
  const [text, setText] = useState(draft.text);
  const [chosenLanguage, setLanguage] = useState(draft.language ?? "");
  const [meanings, setMeanings] = useState(draft.meanings);
  // A source may give a list a language that is not read.
  const isRead = languages.length === 0 || languages.some(([code]) => code === chosenLanguage);
  const input = { text, language: (isRead && chosenLanguage) || null, meanings };

  async function save(values: FormValues): Promise<void> {
    if (meanings.length === 0) {
      throw new Error("Choose what the word means.");
    }
    const reason = values.text("reason");
    const { rereadCount } = await (id
      ? send((revision) => mutate(UPDATE, { id, input, reason, revision }))
      : mutate(CREATE, { input, reason }));
    announce(`${id ? "Changed" : "Taught"} “${text.trim()}”.`, rereadMessage(rereadCount));
  }

  return (
    <FormDialog
      title={id ? `Change “${draft.text}”` : "Teach a word"}
      submitLabel="Save"
      isWide
      onClose={onClose}
      onSubmit={save}
    >
      <div className="grid word-dialog">
        <div className="stack">
          <div className="grid fields">
            <TextField label="Word" name="text" value={text} onValue={setText} required />
            <Select
              label="Language"
              name="language"
              blank="Any, only as written"
              options={languages}
              value={input.language ?? ""}
              onValue={setLanguage}
            />
          </div>
          <MeaningPicker value={meanings} onValue={setMeanings} />
        </div>
        <div className="stack">
          {children && <Section title="As printed">{children}</Section>}
          <Section title="What would change">
            {text.trim() && meanings.length > 0 ? (
              <WordPreview id={id} input={input} />
            ) : (
              <Empty>Choose what the word means.</Empty>
            )}
          </Section>
        </div>
      </div>
      <ReasonField />
    </FormDialog>
  );
}

export function UndoDialog({ id, text, revision }: Required<WordDraft>): ReactNode {
  async function undo(values: FormValues): Promise<void> {
    const { rereadCount } = await mutate(DELETE, { id, reason: values.text("reason"), revision });
    announce(`Undid “${text}”.`, rereadMessage(rereadCount));
  }
  return (
    <FormDialog title={`Undo “${text}”?`} submitLabel="Undo" isDestructive onSubmit={undo}>
      <Section title="What would change">
        <WordPreview id={id} />
      </Section>
      <ReasonField />
    </FormDialog>
  );
}
