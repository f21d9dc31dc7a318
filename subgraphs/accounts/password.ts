import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { InputError } from "../../lib/base/index.ts";

interface ScryptCost {
  N: number;
  r: number;
  p: number;
}

/** One of OWASP's recommended scrypt settings: 32 MiB for each hash. */
const SCRYPT_COST: ScryptCost = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;
const MIN_PASSWORD_LENGTH = 8;
const MAX_PASSWORD_LENGTH = 256;

function deriveKey(password: string, salt: Buffer, cost: ScryptCost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize("NFKC"), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** The hash records its own cost, so raising the cost leaves older hashes readable. */
export async function hashPassword(password: string, field = ["password"]): Promise<string> {
  if (password.length < MIN_PASSWORD_LENGTH || password.length > MAX_PASSWORD_LENGTH) {
    const message = `A password must have ${MIN_PASSWORD_LENGTH} to ${MAX_PASSWORD_LENGTH} characters.`;
    throw new InputError("INVALID_INPUT", message, field);
  }
  const salt = randomBytes(16);
  const key = await deriveKey(password, salt, SCRYPT_COST);
  return [
    "scrypt",
    SCRYPT_COST.N,
    SCRYPT_COST.r,
    SCRYPT_COST.p,
    salt.toString("hex"),
    key.toString("hex"),
  ].join("$");
}

/** Takes as long without a hash as with one, so that timing does not tell who has an account. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  if (hash === undefined) {
    await deriveKey(password, randomBytes(16), SCRYPT_COST);
    return false;
  }
  const [, N, r, p, salt = "", expected = ""] = hash.split("$");
  const cost = { N: Number(N), r: Number(r), p: Number(p) };
  const key = await deriveKey(password, Buffer.from(salt, "hex"), cost);
  return timingSafeEqual(key, Buffer.from(expected, "hex"));
}
