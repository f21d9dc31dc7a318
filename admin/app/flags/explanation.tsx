import { type ReactNode, useState } from "react";
import { type FlagExplanationQueryVariables, graphql, useLoad } from "../../api/index.ts";
import {
  Badge,
  countryName,
  CountrySelect,
  oneOf,
  optionsOf,
  Section,
  Select,
  TextField,
  useDebounced,
  useReferenceLists,
} from "../../components/ui/index.ts";
import { type Flag, ROLES } from "./flag.ts";
import { describeValue } from "./overrides.tsx";
import { UserField, useUsers } from "./user-field.tsx";

const EXPLANATION = graphql(`
  query FlagExplanation(
    $key: String!
    $userId: ID
    $targetingKey: String
    $country: String
    $roles: [Role!]
    $environment: String
  ) {
    flagExplanation(
      key: $key
      userId: $userId
      targetingKey: $targetingKey
      country: $country
      roles: $roles
      environment: $environment
    ) {
      explanation
      value {
        isOn
        variant
      }
    }
  }
`);

function Answer({ question }: { question: FlagExplanationQueryVariables }): ReactNode {
  const { data, failure } = useLoad(EXPLANATION, useDebounced(question));
  if (failure || !data) {
    return failure?.message;
  }
  const { value, explanation } = data.flagExplanation;
  return (
    <>
      <Badge tone={value.isOn ? "good" : "neutral"}>{describeValue(value)}</Badge> {explanation}
    </>
  );
}

/** Shows what the saved flag evaluates to for a real or a made-up user. */
export function Explanation({ flag }: { flag: Flag }): ReactNode {
  const [who, setWho] = useState("");
  const [country, setCountry] = useState("");
  const [role, setRole] = useState("");
  const [environment, setEnvironment] = useState("");
  const { matches, user } = useUsers(who);
  const chosenRole = oneOf(ROLES, role);
  const question: FlagExplanationQueryVariables = {
    key: flag.key,
    userId: user?.id,
    targetingKey: (!user && who.trim()) || undefined,
    country: country || undefined,
    roles: chosenRole && ["USER", chosenRole],
    environment: environment.trim() || undefined,
  };
  const isUnknownEmail = !user && who.includes("@");
  const named = [...flag.countries, ...flag.overrides.flatMap((each) => each.country ?? [])];
  const countries = new Map(useReferenceLists().countries);
  named.forEach((code) => countries.set(code, countryName(code)));

  return (
    <Section title="What would this user get?">
      <UserField
        label="Email or targeting key"
        hint={isUnknownEmail && "No user has this email, so it counts as a targeting key."}
        matches={matches}
        value={who}
        onValue={setWho}
      />
      <div className="grid fields flag-question">
        <CountrySelect
          blank={user ? "Their own" : "Unknown"}
          options={[...countries]}
          value={country}
          onValue={setCountry}
        />
        <Select
          label="Role"
          blank={user ? "Their own" : "Signed out"}
          options={optionsOf(ROLES)}
          value={role}
          onValue={setRole}
        />
        {flag.environments.length > 0 && (
          <TextField
            label="Environment"
            placeholder="This one"
            value={environment}
            onValue={setEnvironment}
          />
        )}
      </div>
      <output className="flag-answer" aria-label="What they would get">
        <Answer key={flag.updatedAt} question={question} />
      </output>
    </Section>
  );
}
