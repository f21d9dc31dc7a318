import type { ApolloServerPlugin, GraphQLRequestListener } from "@apollo/server";
import { type DocumentNode, Kind } from "graphql";
import { findExceededLimit } from "./check-operation.ts";
import { type LimitExceededError, reportExceededLimit } from "./limits.ts";
import { TOO_DEEP_MESSAGE } from "./parsing.ts";

/**
 * Apollo lets no plugin refuse a request between parsing and validation. So a document that is too
 * large is swapped for an empty one, which validates at once and is refused at the next hook.
 */
const placeholders = new WeakMap<DocumentNode, LimitExceededError>();

const listener: GraphQLRequestListener<object> = {
  async parsingDidStart(context) {
    return async (error) => {
      if (error instanceof RangeError) {
        error.message = TOO_DEEP_MESSAGE;
      }
      const { schema, document } = context;
      const exceeded = document && findExceededLimit({ schema, document });
      // Cost is checked later: it depends on the variables, and Apollo caches the placeholder for
      // every request with this text.
      if (exceeded && exceeded.limit !== "cost") {
        const placeholder: DocumentNode = { kind: Kind.DOCUMENT, definitions: [] };
        placeholders.set(placeholder, exceeded);
        Object.assign(context, { document: placeholder });
      }
    };
  },

  async didResolveOperation({ schema, document, request }) {
    const { operationName, variables: variableValues } = request;
    const exceeded =
      placeholders.get(document) ??
      findExceededLimit({ schema, document, operationName, variableValues });
    if (exceeded) {
      const error = reportExceededLimit(exceeded);
      error.extensions["http"] = { status: 400 };
      throw error;
    }
  },
};

/**
 * Enforces the limits on operations that come over HTTP. Sockets check their own, and the gateway
 * writes all others itself. The token limit needs `PARSE_OPTIONS` in the server's options.
 */
export const limitsPlugin: ApolloServerPlugin<object> = {
  requestDidStart: async ({ request }) => request.http && listener,
};
