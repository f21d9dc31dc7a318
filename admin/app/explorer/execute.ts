import {
  type ExecutionResult,
  GraphQLError,
  Kind,
  type OperationDefinitionNode,
  OperationTypeNode,
  parse,
} from "graphql";
import { socket } from "../../api/socket.ts";

export interface Request {
  query: string;
  operationName?: string;
  variables?: Record<string, unknown>;
}

export interface PreparedRequest extends Request {
  isSubscription: boolean;
}

function parseVariables(text: string): Record<string, unknown> {
  let variables: unknown;
  try {
    variables = JSON.parse(text.trim() || "{}");
  } catch (error) {
    throw new Error(`The variables are not JSON: ${(error as Error).message}`, { cause: error });
  }
  if (typeof variables !== "object" || variables === null || Array.isArray(variables)) {
    throw new Error('The variables must be an object, such as { "barcode": "…" }.');
  }
  return variables as Record<string, unknown>;
}

function operationsIn(query: string): OperationDefinitionNode[] {
  try {
    return parse(query).definitions.filter((each) => each.kind === Kind.OPERATION_DEFINITION);
  } catch (error) {
    const line = error instanceof GraphQLError && error.locations?.[0]?.line;
    throw line ? new Error(`Line ${line}: ${error.message}`) : error;
  }
}

/** Builds the request. Of several operations, it picks the one that the cursor is in or after. */
export function prepare(query: string, variables: string, cursor: number): PreparedRequest {
  const operations = operationsIn(query);
  const chosen = operations.findLast(({ loc }) => (loc?.start ?? 0) <= cursor) ?? operations[0];
  return {
    query,
    operationName: chosen?.name?.value,
    variables: parseVariables(variables),
    isSubscription: chosen?.operation === OperationTypeNode.SUBSCRIPTION,
  };
}

/** Posts a request, and returns the server's response unchanged, with any errors. */
export async function post(request: Request, signal?: AbortSignal): Promise<ExecutionResult> {
  const headers = { "content-type": "application/json" };
  try {
    const response = await fetch("/graphql", {
      method: "POST",
      headers,
      body: JSON.stringify(request),
      signal,
    });
    return (await response.json()) as ExecutionResult;
  } catch (error) {
    throw new Error("The server cannot be reached. Try again.", { cause: error });
  }
}

/** Gives each result to `onResult`, and settles when there are no more or `signal` aborts. */
export async function execute(
  { isSubscription, ...request }: PreparedRequest,
  onResult: (result: object) => void,
  signal: AbortSignal,
): Promise<void> {
  if (!isSubscription) {
    onResult(await post(request, signal));
    return;
  }
  await new Promise<void>((resolve) => {
    const stop = socket.subscribe(request, {
      next: onResult,
      complete: resolve,
      error(errors) {
        onResult({
          errors: Array.isArray(errors) ? errors : [{ message: "The connection closed." }],
        });
        resolve();
      },
    });
    signal.addEventListener("abort", () => {
      stop();
      resolve();
    });
  });
}
