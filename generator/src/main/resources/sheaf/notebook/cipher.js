// Opens what sheaf.site.seal.Key has sealed.

const VERSION = 1;
const ROUNDS = 600_000;
const NONCE_BYTES = 12;

/** @param {string} text */
const utf8 = (text) => new TextEncoder().encode(text);
/** @param {string} hex */
const fromHex = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
/** @param {ArrayBuffer} bytes */
const toHex = (bytes) => Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");

/** The key does not open the file, or the file has been changed. */
export class WrongKey extends Error {}

/**
 * The key to a notebook's files, in hexadecimal.
 * @param {string} passphrase
 * @param {string} folder the notebook's URL, whose last part is its salt
 */
export async function derive(passphrase, folder) {
  const { subtle } = crypto;
  const salt = fromHex(folder.split("/").at(-2) ?? "");
  const typed = await subtle.importKey("raw", utf8(passphrase.normalize("NFC")), "PBKDF2", false, ["deriveBits"]);
  const stretched = await subtle.deriveBits({ name: "PBKDF2", hash: "SHA-256", salt, iterations: ROUNDS }, typed, 256);
  const root = await subtle.importKey("raw", stretched, { name: "HMAC", hash: "SHA-256" }, false, ["sign"]);
  return toHex(await subtle.sign("HMAC", root, utf8("text")));
}

/**
 * Fetches a file and decrypts it.
 * @param {string} url
 * @param {string} key
 */
export async function unseal(url, key) {
  // A file keeps its name when its text changes.
  const response = await fetch(url, { cache: "no-cache" });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const sealed = new Uint8Array(await response.arrayBuffer());
  if (sealed[0] !== VERSION) throw new Error(`${url} is in format ${sealed[0]}, not ${VERSION}`);
  const aes = await crypto.subtle.importKey("raw", fromHex(key), "AES-GCM", false, ["decrypt"]);
  const mode = { name: "AES-GCM", iv: sealed.subarray(1, 1 + NONCE_BYTES), additionalData: sealed.subarray(0, 1) };
  try {
    return await crypto.subtle.decrypt(mode, aes, sealed.subarray(1 + NONCE_BYTES));
  } catch (cause) {
    throw new WrongKey(url, { cause });
  }
}
