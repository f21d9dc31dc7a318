import {
  getNamedType,
  type GraphQLArgument,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  isEnumType,
} from "graphql";
import { type ReactNode, useRef } from "react";
import { Button, Empty, TextField, useFilters } from "../../components/ui/index.ts";

const ROOTS = ["Query", "Mutation", "Subscription"];
const MAX_MATCHES = 60;

/** A field, an enum's value, or a type that a search found. */
interface Member {
  name: string;
  description?: string | null;
  deprecationReason?: string | null;
  type?: GraphQLType;
  args?: readonly GraphQLArgument[];
}

function membersOf(type: GraphQLNamedType): readonly Member[] {
  if (isEnumType(type)) {
    return type.getValues();
  }
  return "getFields" in type ? Object.values<Member>(type.getFields()) : [];
}

function search(schema: GraphQLSchema, text: string): Member[] {
  const matches = ({ name }: Member): boolean => name.toLowerCase().includes(text.toLowerCase());
  const all = Object.values(schema.getTypeMap()).filter(({ name }) => !name.startsWith("__"));
  const [roots, others] = [
    all.filter(({ name }) => ROOTS.includes(name)),
    all.filter(({ name }) => !ROOTS.includes(name)),
  ];
  const fieldsOf = (type: GraphQLNamedType): Member[] =>
    membersOf(type)
      .filter(matches)
      .map((member) => ({ ...member, name: `${type.name}.${member.name}` }));
  const types = others
    .filter(matches)
    .map((type) => ({ name: "type", type, description: type.description }));
  return [...roots.flatMap(fieldsOf), ...types, ...others.flatMap(fieldsOf)].slice(0, MAX_MATCHES);
}

/** Descriptions mark code with backticks. */
function Description({ text }: { text: string | null | undefined }): ReactNode {
  const parts = text
    ?.split("`")
    .map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));
  return parts && <p className="muted">{parts}</p>;
}

function MemberEntry({
  member,
  onType,
}: {
  member: Member;
  onType: (name: string) => void;
}): ReactNode {
  const { name, type, args = [], description, deprecationReason } = member;
  const linkTo = (target: GraphQLType): ReactNode => (
    <button type="button" className="type-link" onClick={() => onType(getNamedType(target).name)}>
      {String(target)}
    </button>
  );
  return (
    <li>
      <code>
        <strong>{name}</strong> {type && linkTo(type)}
      </code>
      <Description text={description} />
      <Description text={deprecationReason && `Deprecated: ${deprecationReason}`} />
      {args.map((argument) => (
        <div key={argument.name} className="argument">
          <code>
            {argument.name}: {linkTo(argument.type)}
            {argument.defaultValue !== undefined &&
              ` = ${JSON.stringify(argument.defaultValue).replaceAll('"', "")}`}
          </code>
          <Description text={argument.description} />
        </div>
      ))}
    </li>
  );
}

export function SchemaDocs({ schema }: { schema: GraphQLSchema }): ReactNode {
  const [{ type: typeName, find }, setFilters] = useFilters("type", "find");
  const heading = useRef<HTMLHeadingElement>(null);
  const type = schema.getType(typeName) ?? schema.getQueryType();
  const members =
    find.trim() || !type
      ? search(schema, find.trim())
      : membersOf(type).toSorted((a, b) => a.name.localeCompare(b.name));

  function open(name: string): void {
    setFilters({ type: name, find: "" });
    // The clicked link is about to be unmounted, which would lose the focus.
    heading.current?.focus();
  }

  return (
    <>
      <TextField
        label="Find a type or field"
        type="search"
        value={find}
        onValue={(text) => setFilters({ find: text })}
      />
      <div className="row">
        {ROOTS.map((name) => (
          <Button key={name} variant="quiet" onClick={() => open(name)}>
            {name}
          </Button>
        ))}
      </div>
      <div className="schema-docs">
        <h3 ref={heading} tabIndex={0}>
          {find.trim() ? "Matches" : type?.name}
        </h3>
        {!find.trim() && <Description text={type?.description} />}
        <ul>
          {members.map((member) => (
            <MemberEntry
              key={`${member.name} ${member.type?.toString()}`}
              member={member}
              onType={open}
            />
          ))}
        </ul>
        {find.trim() && members.length === 0 && <Empty>Nothing has such a name.</Empty>}
      </div>
    </>
  );
}
