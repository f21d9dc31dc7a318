import type { ApolloServerPlugin, GraphQLRequestListener } from "@apollo/server";
import { type DocumentNode, Kind } from "graphql";
import { findExcess } from "./check-operation.ts";
import { type OverLimit, refuse } from "./limits.ts";
import { TOO_DEEP_TO_PARSE } from "./parsing.ts";

/**
 * Apollo lets no plugin refuse a request between parsing and validation. So a document that is too
 * large is swapped for an empty one, which validates at once and is refused at the next hook.
 */
const standIns = new WeakMap<DocumentNode, OverLimit>();

const listener: GraphQLRequestListener<object> = {
  async parsingDidStart(context) {
    return async (error) => {
      if (error instanceof RangeError) {
        error.message = TOO_DEEP_TO_PARSE;
      }
      const { schema, document } = context;
      const excess = document && findExcess({ schema, document });
      // Apollo keeps the stand-in for this text, and other variables may bring a cost within the limit.
      if (excess && excess.limit !== "cost") {
        const standIn: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };
        standIns.set(standIn, excess);
        Object.assign(context, { document: standIn });
      }
    };
  },

  async didResolveOperation({ schema, document, request }) {
    const { operationName, variables: variableValues } = request;
    const excess =
      standIns.get(document) ?? findExcess({ schema, document, operationName, variableValues });
    if (excess) {
      const error = refuse(excess);
      error.extensions["http"] = { status: 400 };
      throw error;
    }
  },
};

/**
 * For operations that come over HTTP: a socket checks its own, and the rest are the gateway's.
 * Needs `PARSE_OPTIONS` among the server's options, for the limit on tokens.
 */
export const enforceLimits: ApolloServerPlugin<object> = {
  requestDidStart: async ({ request }) => request.http && listener,
};
