// Cuts text into folded words exactly as Letter.java and Tokenizer.java do, and tells near spellings.

/** @typedef {"separator" | "mark" | "lower" | "upper" | "digit" | "caseless" | "unspaced"} Kind */
/** @typedef {{kind: Kind, folded: string}} Letter */
/** @typedef {{kind: Kind, folded: string, start: number, end: number}} Character A letter with its marks. */
/** @typedef {{text: string, start: number, end: number}} Word */

const MAX_WORD_LENGTH = 32;
const IGNORED = [
  0x300, 0x36f, 0x591, 0x5c7, 0x640, 0x640, 0x64b, 0x65f, 0x670, 0x670, 0xfe00, 0xfe0f, 0xe0100, 0xe01ef,
];
const UNSPACED = [
  0xe00, 0xeff, 0x1000, 0x109f, 0x1100, 0x11ff, 0x1780, 0x17ff, 0x2e80, 0x9fff, 0xf900, 0xfaff, 0x20000, 0x3ffff,
];
const SYLLABLE_ENDS = [0x1160, 0x11ff];
const WORD_CHARACTER = /[\p{L}\p{Nd}\p{M}]/u;
/** @type {Record<string, string>} */
const PLAIN = { ß: "ss", æ: "ae", œ: "oe", þ: "th", ø: "o", đ: "d", ð: "d", ħ: "h", ı: "i", ł: "l", ς: "σ" };
/** @type {Map<string, Letter>} */
const letters = new Map();

/** @param {number[]} runs the first and last of each @param {string} text */
function startsWithin(runs, text) {
  const code = text.codePointAt(0) ?? 0;
  return runs.some((first, i) => i % 2 === 0 && code >= first && code <= runs[i + 1]);
}

/** @param {string} word */
export const isUnspaced = (word) => startsWithin(UNSPACED, word);

/** @param {string} character @returns {Letter} */
function classify(character) {
  if (!WORD_CHARACTER.test(character) && character !== "\xad") return { kind: "separator", folded: character };
  const folded = [...character.normalize("NFKD").toLowerCase()]
    .filter((piece) => WORD_CHARACTER.test(piece) && !startsWithin(IGNORED, piece))
    .map((piece) => PLAIN[piece] ?? piece)
    .join("");
  if (!folded || /^\p{M}/u.test(folded) || startsWithin(SYLLABLE_ENDS, folded)) return { kind: "mark", folded };
  if (/\p{Ll}/u.test(character)) return { kind: "lower", folded };
  if (/\p{Lu}/u.test(character)) return { kind: "upper", folded };
  if (/\p{Nd}/u.test(character)) return { kind: "digit", folded };
  return { kind: isUnspaced(folded) ? "unspaced" : "caseless", folded };
}

/** @param {string} text @returns {Character[]} */
export function characters(text) {
  /** @type {Character[]} */
  const found = [];
  let end = 0;
  for (const character of text) {
    let letter = letters.get(character);
    if (!letter) letters.set(character, (letter = classify(character)));
    const start = end;
    end += character.length;
    const last = found.at(-1);
    if (letter.kind === "mark" && last) {
      last.folded += letter.folded;
      last.end = end;
    } else {
      found.push({ kind: letter.kind === "mark" ? "separator" : letter.kind, folded: letter.folded, start, end });
    }
  }
  return found;
}

/** The text without case or accents. @param {string} text */
export function fold(text) {
  return /^[ -~]*$/.test(text) ? text.toLowerCase() : spell(characters(text));
}

/** @param {Character[]} run */
const spell = (run) => run.map((character) => character.folded).join("");

/** As in drain|Tank, Base64|Encoder and HTTP|Server, but not in URLs. @param {Character[]} run @param {number} i */
export function startsPart(run, i) {
  if (run[i].kind !== "upper") return false;
  return run[i - 1].kind !== "upper" || (run[i + 1]?.kind === "lower" && run[i + 2]?.kind === "lower");
}

/** The runs of characters that belong together. @param {string} text */
function runs(text) {
  /** @type {Character[][]} */
  const found = [];
  /** @type {Character[]} */
  let run = [];
  for (const character of characters(text)) {
    const { kind, start } = character;
    if (kind === "separator" && !(start > 0 && /^\d\.\d/.test(text.slice(start - 1, start + 2)))) {
      if (run.length) run = [];
      continue;
    }
    if (run.length && (kind === "unspaced") !== (run[0].kind === "unspaced")) run = [];
    if (run.push(character) === 1) found.push(run);
  }
  return found;
}

/** @param {Character[]} run @returns {Word} */
function word(run) {
  return { text: spell(run.slice(0, MAX_WORD_LENGTH)), start: run[0].start, end: run[run.length - 1].end };
}

/** The parts of an identifier or a dotted number; none for a plain word. @param {Character[]} run */
function parts(run) {
  const found = [];
  let start = 0;
  for (let i = 1; i < run.length; i++) {
    if (run[i].kind === "separator" || startsPart(run, i)) {
      found.push(word(run.slice(start, i)));
      start = run[i].kind === "separator" ? i + 1 : i;
    }
  }
  return start ? [...found, word(run.slice(start))] : [];
}

/** @param {Character[]} run */
const pairs = (run) => run.slice(1).map((second, i) => word([run[i], second]));

/** The words that the index holds for a text. @param {string} text @returns {Word[]} */
export function words(text) {
  return runs(text).flatMap((run) => {
    if (run[0].kind !== "unspaced") return [...parts(run), word(run)];
    return run.flatMap((first, i) =>
      i + 1 < run.length ? [word([first]), word([first, run[i + 1]])] : [word([first])],
    );
  });
}

/**
 * The words to look for, each with the parts to try if the whole is unknown.
 * @param {string} query
 * @returns {{text: string, parts: string[]}[]}
 */
export function queryWords(query) {
  return runs(query).flatMap((run) =>
    run[0].kind === "unspaced" && run.length > 1
      ? pairs(run).map(({ text }) => ({ text, parts: [] }))
      : [{ text: word(run).text, parts: parts(run).map(({ text }) => text) }],
  );
}

/**
 * Whether one letter added, dropped, changed or swapped turns one word into the other.
 * @param {string} a
 * @param {string} b
 */
export function oneTypoApart(a, b) {
  if (a === b || Math.abs(a.length - b.length) > 1) return false;
  let i = 0;
  while (a[i] === b[i]) i++;
  if (a.length !== b.length) return a.slice(i + 1) === b.slice(i) || a.slice(i) === b.slice(i + 1);
  const swapped = a[i] === b[i + 1] && a[i + 1] === b[i];
  return a.slice(i + (swapped ? 2 : 1)) === b.slice(i + (swapped ? 2 : 1));
}
