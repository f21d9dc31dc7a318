// Loaded into every process of the tests. It records each host that is contacted, and allows only
// loopback.
import { appendFileSync } from "node:fs";
import { Socket } from "node:net";

// oxlint-disable-next-line typescript/unbound-method -- It is applied to its socket below.
const { connect } = Socket.prototype;

Socket.prototype.connect = function (...args) {
  const [first, second] = args.flat();
  const host = (typeof first === "object" ? first.host : second) ?? "localhost";
  if (process.env["CONTACTED_HOSTS_FILE"]) {
    appendFileSync(process.env["CONTACTED_HOSTS_FILE"], `${host}\n`);
  }
  if (typeof host === "string" && !["127.0.0.1", "::1", "localhost"].includes(host)) {
    throw new Error(`Tests may not contact ${host}.`);
  }
  return connect.apply(this, args);
};
