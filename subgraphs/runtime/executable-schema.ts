import { buildSubgraphSchema } from "@apollo/subgraph";
import {
  defaultFieldResolver,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  GraphQLScalarType,
  type GraphQLSchema,
  isObjectType,
  isUnionType,
} from "graphql";
import { GraphQLDateTimeISO, GraphQLJSON, GraphQLLocalDate } from "graphql-scalars";
import { requireStorable } from "../../lib/base/index.ts";
import { runBeforeWriteHooks, type RequestScope, type Subgraph } from "../contracts/index.ts";
import { accessRuleFor, checkAccess } from "./access.ts";
import { typeDefinitionsOf } from "./type-definitions.ts";

type Resolver = GraphQLFieldResolver<{ id?: unknown }, RequestScope>;
type ReferenceResolver = (reference: { id?: unknown }, scope: RequestScope) => unknown;
type ResolverMap = Record<string, { __resolveReference?: ReferenceResolver }>;

const ROOT_TYPES = ["Query", "Mutation", "Subscription"];

const SCALARS = {
  Date: new GraphQLScalarType({ ...GraphQLLocalDate.toConfig(), name: "Date" }),
  DateTime: new GraphQLScalarType({ ...GraphQLDateTimeISO.toConfig(), name: "DateTime" }),
  JSON: GraphQLJSON,
};

function guardFields(subgraph: Subgraph, type: GraphQLObjectType): void {
  const isRoot = ROOT_TYPES.includes(type.name);
  for (const field of Object.values(type.getFields())) {
    const coordinate = `${type.name}.${field.name}`;
    const isFederationField = field.name.startsWith("_");
    if (isFederationField || !(isRoot || coordinate in subgraph.access)) {
      continue;
    }
    const access = accessRuleFor(subgraph, coordinate);
    const resolve: Resolver = field.resolve ?? defaultFieldResolver;
    const guardedResolver: Resolver = (parent, args: unknown, scope, info) => {
      checkAccess(access, scope.viewer, parent);
      requireStorable(args);
      const run = (): unknown => resolve(parent, args, scope, info);
      return type.name === "Mutation" ? runBeforeWriteHooks(scope, field.name).then(run) : run();
    };
    field.resolve = guardedResolver;
  }
}

/** Puts a check before each entity's reference resolver, and gives it one if it has none. */
function guardReferences(subgraph: Subgraph, entities: readonly string[]): ResolverMap {
  const resolvers = { ...subgraph.resolvers } as ResolverMap;
  for (const name of entities) {
    const access = accessRuleFor(subgraph, name);
    const resolve = resolvers[name]?.__resolveReference;
    resolvers[name] = {
      ...resolvers[name],
      // The resolver is async, so that an access error fails one entity and not the whole batch.
      async __resolveReference(reference, scope) {
        checkAccess(access, scope.viewer, reference);
        return resolve ? await resolve(reference, scope) : reference;
      },
    };
  }
  return resolvers;
}

/** The executable schema, with the subgraph's stated access enforced on it. */
export function buildExecutableSchema(subgraph: Subgraph): GraphQLSchema {
  const typeDefs = typeDefinitionsOf(subgraph.name);
  const entityUnion = buildSubgraphSchema(typeDefs).getType("_Entity");
  const entities = isUnionType(entityUnion) ? entityUnion.getTypes().map(({ name }) => name) : [];

  const resolvers = { ...SCALARS, ...guardReferences(subgraph, entities) };
  const schema = buildSubgraphSchema([{ typeDefs, resolvers: resolvers as never }]);
  for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
    guardFields(subgraph, type);
  }
  return schema;
}
