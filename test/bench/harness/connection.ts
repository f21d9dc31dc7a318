import { once } from "node:events";
import { connect } from "node:net";

/** One kept-alive connection, which sends a request when the last has been answered. */
interface Connection extends Disposable {
  post: (body: string) => Promise<Buffer>;
}

const LAST_CHUNK = Buffer.from("\r\n0\r\n\r\n");

/** The body of a response, once all of it is there. A chunked one keeps its framing. */
function bodyOf(received: Buffer): Buffer | undefined {
  const start = received.indexOf("\r\n\r\n") + 4;
  if (start < 4) {
    return undefined;
  }
  const head = received.toString("latin1", 0, start);
  const length = /content-length: (\d+)/i.exec(head)?.[1];
  const body = received.subarray(start);
  const isComplete = length ? body.length >= Number(length) : body.subarray(-7).equals(LAST_CHUNK);
  return isComplete ? body : undefined;
}

/** Uses a raw socket, because an HTTP library would be slower than the fastest server. */
export async function openConnection(endpoint: string, token: string): Promise<Connection> {
  const { hostname, port, pathname, host } = new URL(endpoint);
  const socket = connect({ host: hostname, port: Number(port), noDelay: true });
  await once(socket, "connect");
  const head = `POST ${pathname} HTTP/1.1\r\nhost: ${host}\r\nauthorization: Bearer ${token}\r\ncontent-type: application/json`;

  let received: Buffer | undefined;
  let response = Promise.withResolvers<Buffer>();
  response.resolve(Buffer.alloc(0));
  socket.on("error", (error) => response.reject(error));
  socket.on("end", () => response.reject(new Error(`${endpoint} closed the connection.`)));
  socket.on("data", (chunk: Buffer) => {
    received = received ? Buffer.concat([received, chunk]) : chunk;
    const body = bodyOf(received);
    if (body?.includes('"errors":[')) {
      response.reject(new Error(`${endpoint} answered ${body.toString().slice(0, 500)}`));
    } else if (body) {
      response.resolve(body);
    }
  });

  return {
    post(body) {
      received = undefined;
      response = Promise.withResolvers();
      socket.write(`${head}\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
      return response.promise;
    },
    [Symbol.dispose]: () => void socket.destroy(),
  };
}
