// Fetches and decodes one build's index. Layout.java says what is in which shard.

const FORMAT = 1;
const BLOCK = 16;
const KEY_LETTERS = 3;
const SHORT_WORD = 5;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * @typedef {object} Manifest
 * @property {number} format
 * @property {number} slots how many page ids there are
 * @property {number} titles how many shards there are of this kind and the next three
 * @property {number} words
 * @property {number} spellings
 * @property {number} texts
 * @property {string[]} shards for each, the digests of its pieces
 */
/** @typedef {{titles: string[], lengths: number[], count: number, averageLength: number}} Pages By slot. */
/** @typedef {{slot: number, count: number, inTitle: boolean, part: number}} Posting */
/** @typedef {{url: string, text: string, tags: string}} Part */

class Reader {
  position = 0;

  /** @param {Uint8Array} bytes */
  constructor(bytes) {
    this.bytes = bytes;
  }

  hasMore() {
    return this.position < this.bytes.length;
  }

  number() {
    let number = 0;
    for (let shift = 0; ; shift += 7) {
      const next = this.bytes[this.position++] ?? 0;
      number |= (next & 0x7f) << shift;
      if (next < 0x80) return number;
    }
  }

  field(length = this.number()) {
    return this.bytes.subarray(this.position, (this.position += length));
  }
}

/** @param {string} path @param {RequestCache} cache */
async function get(path, cache) {
  const response = await fetch(new URL(path, import.meta.url), { cache });
  if (!response.ok) throw new Error(`search: ${response.url} gave status ${response.status}`);
  return response;
}

/** @param {string[]} letters @param {number} count */
function hash(letters, count) {
  const units = letters.join("").split("");
  return (units.reduce((sum, unit) => Math.imul(sum + unit.charCodeAt(0), 0x9e3779b1), 0) >>> 12) % count;
}

/** @param {Uint8Array} bytes @returns {Map<string, Uint8Array>} */
function wordTable(bytes) {
  const shard = new Reader(bytes);
  const [words, lengths, values] = [0, 1, 2].map(() => new Reader(shard.field()));
  const table = new Map();
  /** @type {number[]} */
  const word = [];
  while (words.hasMore()) {
    word.length = words.number();
    for (const byte of words.field()) word.push(byte);
    table.set(utf8.decode(new Uint8Array(word)), values.field(lengths.number()));
  }
  return table;
}

/** The pages that hold a word. @param {Uint8Array} bytes its value in a word shard @returns {Posting[]} */
export function postings(bytes) {
  const list = new Reader(bytes);
  const found = [];
  for (let slot = -1; list.hasMore();) {
    const head = list.number();
    const form = head & 3;
    const use = form < 2 ? (form + 1) << 1 : list.number();
    slot += (head >> 2) + 1;
    found.push({ slot, count: use >> 1, inTitle: (use & 1) === 1, part: form === 3 ? list.number() : 0 });
  }
  return found;
}

export class Index {
  #manifest;
  /** @type {Map<number | string, Promise<unknown>>} */
  #loaded = new Map();

  /** @param {Manifest} manifest */
  constructor(manifest) {
    this.#manifest = manifest;
  }

  /** Opens the index that the server has now. */
  static async open() {
    const manifest = await (await get("manifest.json", "no-cache")).json();
    if (manifest.format !== FORMAT) throw new Error("search: the index is of another version; reload the page");
    return new Index(manifest);
  }

  /** @returns {Promise<Pages>} */
  pages() {
    const { slots, titles: count } = this.#manifest;
    return this.#once("pages", async () => {
      const size = slots / count;
      const shards = await Promise.all(Array.from({ length: count }, (_, shard) => this.#fetch(shard)));
      const filled = shards.map((bytes) => (bytes.length ? bytes : new Uint8Array(2 * size - 1).fill(10, size)));
      const titles = filled.flatMap((bytes) => utf8.decode(bytes.subarray(size)).split("\n"));
      const lengths = filled.flatMap((bytes) => [...bytes.subarray(0, size)].map((code) => code && Math.exp(code / 4)));
      const used = lengths.filter(Boolean);
      return { titles, lengths, count: used.length, averageLength: used.reduce((a, b) => a + b, 0) / used.length };
    });
  }

  /** The number of the shard with all the words that start as this one does. @param {string} word */
  wordShard(word) {
    return this.#manifest.titles + hash([...word].slice(0, KEY_LETTERS), this.#manifest.words);
  }

  /** The words of that shard, each with its postings. @param {string} word */
  wordsLike(word) {
    return this.#table(this.wordShard(word));
  }

  /**
   * Words among which are all that differ from this one in its first letters, each with a byte for how common it is.
   * @param {string} word
   */
  async spellings(word) {
    const { titles, words, spellings } = this.#manifest;
    if (!spellings) return [];
    const letters = [...word];
    const shards = letters.length - 1 <= SHORT_WORD ? [0] : [];
    if (letters.length + 1 > SHORT_WORD) shards.push(1 + hash(letters.slice(-2), spellings - 1));
    const tables = await Promise.all(shards.map((shard) => this.#table(titles + words + shard)));
    return tables.flatMap((table) => [...table]);
  }

  /** One part of a page's text. @param {number} slot @param {number} part @returns {Promise<Part>} */
  async part(slot, part) {
    const { slots, titles, words, spellings, texts } = this.#manifest;
    const home = Math.floor((slot * texts) / slots);
    const first = home - (home % BLOCK);
    const shard = titles + words + spellings + first + ((home - first + part) % Math.min(BLOCK, texts - first));
    for (const records = new Reader(await this.#once(shard, () => this.#fetch(shard))); records.hasMore();) {
      const [foundSlot, foundPart] = [0, 1, 2].map(() => records.number());
      const [url, text, tags] = [0, 1, 2, 3].map(() => records.field());
      if (foundSlot === slot && foundPart === part) {
        return { url: utf8.decode(url), text: utf8.decode(text), tags: utf8.decode(tags) };
      }
    }
    throw new Error(`search: shard ${shard} is damaged`);
  }

  /** @param {number} shard */
  #table(shard) {
    return this.#once(shard, async () => wordTable(await this.#fetch(shard)));
  }

  /** @template T @param {number | string} key @param {() => Promise<T>} load @returns {Promise<T>} */
  #once(key, load) {
    if (!this.#loaded.has(key)) this.#loaded.set(key, load());
    return /** @type {Promise<T>} */ (this.#loaded.get(key));
  }

  /** @param {number} shard */
  async #fetch(shard) {
    const name = this.#manifest.shards[shard];
    if (!name) return new Uint8Array();
    const pieces = name
      .split(" ")
      .map(async (digest) => (await get(`shards/${shard}-${digest}.bin`, "default")).blob());
    const unpacked = new Blob(await Promise.all(pieces)).stream().pipeThrough(new DecompressionStream("deflate"));
    return new Uint8Array(await new Response(unpacked).arrayBuffer());
  }
}
