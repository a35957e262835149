// Finds what to mark in a title or an excerpt, and writes it as HTML.
import { characters, startsPart, words } from "./words.js";

/** @typedef {{start: number, end: number}} Range */
/**
 * @typedef {object} Alignment
 * @property {number} quality 1 if the query spells whole words from their starts, falling towards 0 as it scatters
 * @property {number} scattered how many letters neither start a word nor follow the letter before
 * @property {Range[]} ranges
 */

const WORD_START = 0.9;
const SCATTERED = -0.5;
const SKIPPED = 0.01;
const MAX_TITLE_LENGTH = 400;
const MAX_ALIGNED = 1000;
const EXCERPT_LENGTH = 170;
const EXCERPT_LEAD = 40;
/** @type {Record<string, string>} */
const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/**
 * The numbers of the titles that have the letters in order. Of very many, only the most promising are worth aligning.
 * @param {string} letters
 * @param {string[]} titles folded
 */
export function shortlist(letters, titles) {
  const found = [...titles.keys()].filter((i) => inOrder(letters, titles[i]));
  if (found.length <= MAX_ALIGNED) return found;
  const signs = letters.split("").map((letter, i) => [` ${letter}`, letters.slice(Math.max(0, i - 1), i + 1)]);
  /** How many letters could start a word or continue a run. @param {string} title */
  const promise = (title) =>
    signs.filter(([opening, pair], i) => title.includes(opening) || (i ? title.includes(pair) : title.startsWith(pair)))
      .length;
  return found
    .map((i) => ({ i, rank: promise(titles[i]) + 1 / (1 + titles[i].length) }))
    .sort((a, b) => b.rank - a.rank)
    .slice(0, MAX_ALIGNED)
    .map(({ i }) => i);
}

/** @param {string} letters @param {string} text */
function inOrder(letters, text) {
  let at = 0;
  for (let i = 0; i < letters.length; i++) {
    at = text.indexOf(letters[i], at) + 1;
    if (!at) return false;
  }
  return true;
}

/**
 * The best way to find folded letters, in order, in a title.
 * @param {string} letters
 * @param {string} title
 * @returns {Alignment | undefined}
 */
export function align(letters, title) {
  const all = characters(title.slice(0, MAX_TITLE_LENGTH));
  /** @type {{unit: string, range: Range, opens: boolean}[]} */
  const cells = [];
  all.forEach((range, i) => {
    if (!range.folded.trim()) return;
    const before = all[i - 1]?.kind ?? "separator";
    const opens = before === "separator" || before === "unspaced" || range.kind === "unspaced" || startsPart(all, i);
    for (let k = 0; k < range.folded.length; k++) cells.push({ unit: range.folded[k], range, opens: opens && !k });
  });

  // For each cell, the best path that matches the letters so far and ends there.
  /** @typedef {{score: number, cell: number, scattered: number, before?: Path}} Path */
  /** @type {(Path | undefined)[]} */
  let paths = [];
  for (let i = 0; i < letters.length; i++) {
    const earlier = paths;
    /** @type {Path | undefined} */
    let best = i ? undefined : { score: 0, cell: -1, scattered: 0 };
    paths = cells.map(({ unit, opens }, cell) => {
      const adjacent = earlier[cell - 1];
      if (adjacent && (!best || adjacent.score > best.score - SKIPPED * (adjacent.cell - best.cell))) best = adjacent;
      if (unit !== letters[i] || !best) return undefined;
      const score = best.score + (opens ? WORD_START : SCATTERED) - SKIPPED * (cell - best.cell - 1);
      return adjacent && adjacent.score + 1 >= score
        ? { score: adjacent.score + 1, cell, scattered: adjacent.scattered, before: adjacent }
        : { score, cell, scattered: best.scattered + (opens ? 0 : 1), before: best };
    });
  }

  const last = paths.reduce((a, b) => (!a || (b && b.score > a.score) ? b : a), undefined);
  if (!last) return undefined;
  const ranges = [];
  for (let path = last; path.before; path = path.before) ranges.push(cells[path.cell].range);
  return { quality: Math.exp((2 * (last.score - letters.length)) / letters.length), scattered: last.scattered, ranges };
}

/**
 * Where a text has the words that matched.
 * @param {string} text
 * @param {Map<string, number>} matched each word of the index that matched, with the number of the query's word
 */
export function hits(text, matched) {
  return words(text)
    .filter((word) => matched.has(word.text))
    .sort((a, b) => a.start - b.start);
}

/**
 * The passage with the most of the query's words, as HTML.
 * @param {string} source
 * @param {Map<string, number>} matched
 */
export function excerpt(source, matched) {
  const text = source.replace(/\s+/g, " ").trim();
  const found = hits(text, matched);
  let anchor = 0;
  let most = 0;
  found.forEach((first, i) => {
    const near = found.slice(i, i + 20).filter((hit) => hit.end <= first.start + EXCERPT_LENGTH - EXCERPT_LEAD);
    const distinct = new Set([first, ...near].map((hit) => matched.get(hit.text))).size;
    if (distinct > most) [anchor, most] = [first.start, distinct];
  });
  const earliest = Math.min(anchor - EXCERPT_LEAD, text.length - EXCERPT_LENGTH);
  const start = earliest > 0 ? boundary(text, earliest) : 0;
  const end = boundary(text, start + EXCERPT_LENGTH);
  const ranges = found.map((hit) => ({ start: hit.start - start, end: hit.end - start }));
  const html = mark(text.slice(start, end).trimEnd(), ranges);
  return (start ? "…" : "") + html + (end < text.length ? "…" : "");
}

/** The start of the next word if one is near, else of the next character. @param {string} text @param {number} at */
function boundary(text, at) {
  if (at + 20 >= text.length) return text.length;
  const space = text.slice(at, at + 20).indexOf(" ");
  return space >= 0 ? at + space + 1 : at + (/[\udc00-\udfff]/.test(text[at]) ? 1 : 0);
}

/** @param {string} text */
const escape = (text) => text.replace(/[&<>"']/g, (character) => ENTITIES[character]);

/**
 * Escapes a text, and marks the ranges, which may touch, overlap or lie outside it.
 * @param {string} text
 * @param {Range[]} ranges
 */
export function mark(text, ranges) {
  const marked = new Uint8Array(text.length);
  for (const { start, end } of ranges) marked.fill(1, Math.max(0, start), Math.max(0, end));
  let html = "";
  for (let start = 0, end; start < text.length; start = end) {
    end = marked.indexOf(1 - marked[start], start);
    if (end < 0) end = text.length;
    const piece = escape(text.slice(start, end));
    html += marked[start] ? `<mark>${piece}</mark>` : piece;
  }
  return html;
}
