import { once } from "node:events";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";
import type { Json } from "./client.ts";

/** A graphql-ws connection with no client library, which would hide what the server does. */
export async function openSocket(url: string, token?: string) {
  const socket = new WebSocket(`${url.replace("http", "ws")}/graphql`, "graphql-transport-ws");
  socket.setMaxListeners(0);
  onTestFinished(() => socket.terminate());
  const closed = new Promise<number>((resolve) => socket.once("close", resolve));
  const send = (message: object) => socket.send(JSON.stringify(message));
  const next = async (): Promise<Json> => JSON.parse(String((await once(socket, "message"))[0]));
  await once(socket, "open");
  send({ type: "connection_init", payload: { authorization: token && `Bearer ${token}` } });
  await Promise.race([next(), closed]);

  let serial = 0;
  function start(query: string, variables?: object) {
    const id = String((serial += 1));
    send({ type: "subscribe", id, payload: { query, variables } });
    return id;
  }

  /** The first message about this operation: a result, or the errors that refuse it. */
  function request(query: string, variables?: object) {
    const id = start(query, variables);
    return new Promise<Json>((resolve) => {
      socket.on("message", (data: Buffer) => {
        const message = JSON.parse(data.toString());
        if (message.id === id) {
          resolve(message.type === "error" ? { errors: message.payload } : message.payload);
        }
      });
    });
  }

  return { socket, closed, start, request, stop: (id: string) => send({ type: "complete", id }) };
}
