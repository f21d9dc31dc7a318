import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { type IncomingMessage, request as httpRequest } from "node:http";
import { createServer } from "node:https";
import { type AddressInfo, connect, type Socket } from "node:net";
import { pipeline } from "node:stream";

/** A new key and its self-signed certificate, in one PEM text. */
function generateCertificate() {
  const command = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=127.0.0.1 -keyout -";
  return execFileSync("openssl", command.split(" "), { stdio: "pipe" });
}

/** Ends TLS on loopback and forwards to a server, as the guide to deploying asks of a proxy. */
export async function startHttpsProxy(targetUrl: string, { keepsHost }: { keepsHost: boolean }) {
  const target = new URL(targetUrl);
  const pem = generateCertificate();
  const sockets = new Set<Socket>();

  function forwardedHeaders({ headers, socket }: IncomingMessage) {
    return {
      ...headers,
      "x-forwarded-for": socket.remoteAddress,
      ...(!keepsHost && { host: target.host, "x-forwarded-host": headers.host }),
    };
  }

  const server = createServer({ key: pem, cert: pem }, (request, response) => {
    const options = {
      method: request.method,
      path: request.url,
      headers: forwardedHeaders(request),
    };
    const forwarded = httpRequest(target, options, (reply) => {
      pipeline(reply, response.writeHead(reply.statusCode ?? 502, reply.headers), () => {});
    });
    request.pipe(forwarded).on("error", () => response.destroy());
  });
  server.on("connection", (socket: Socket) => sockets.add(socket));
  server.on("upgrade", (request, socket) => {
    const upstream = connect(Number(target.port), target.hostname);
    const lines = Object.entries(forwardedHeaders(request)).map((header) => header.join(": "));
    upstream.write([`GET ${request.url} HTTP/1.1`, ...lines, "", ""].join("\r\n"));
    pipeline(socket, upstream, socket, () => {});
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `https://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async [Symbol.asyncDispose]() {
      server.close();
      sockets.forEach((socket) => socket.destroy());
      await once(server, "close");
    },
  };
}
