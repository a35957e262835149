// Searches the site: BM25 over the words of its pages, and letters in order over their titles.
import { align, excerpt, hits, mark, shortlist } from "./marks.js";
import { Index, postings } from "./shards.js";
import { fold, isUnspaced, oneTypoApart, queryWords } from "./words.js";

/** @typedef {{url: string, title: string, titleHtml: string, excerptHtml: string}} Result */
/** @typedef {import("./shards.js").Pages} Pages */
/** @typedef {{text: string, weight: number, postings: Uint8Array}} Form A word of the index that may be the one meant. */
/** @typedef {{text: string, forms: Form[]}} Term A word of the query. */
/**
 * @typedef {object} Match
 * @property {number} slot
 * @property {number} score
 * @property {number} terms how many of the query's words the page has
 * @property {number} part the part of its text with the rarest of them
 * @property {import("./marks.js").Alignment} [alignment]
 */

const MAX_QUERY_LENGTH = 200;
const MAX_TERMS = 12;
const SHORTEST_PREFIX = 3;
/** Corrections are fetched until a query has this many word shards, and this many more if it then finds nothing. */
const WORD_SHARDS = 3;

// BM25+ with the usual constants. A word in the title earns as much again as any number in the text.
const K1 = 1.2;
const B = 0.75;
const PRESENCE = 1;
const IN_TITLE = 1;
const TYPO = 0.5;

/** @type {Promise<Index> | undefined} */
let opened;
/** @type {WeakMap<Pages, string[]>} */
const foldedTitles = new WeakMap();

/**
 * Finds pages, best first. Rejects if the index cannot be fetched.
 * @param {string} query
 * @param {{limit?: number}} [options]
 * @returns {Promise<Result[]>}
 */
export async function search(query, { limit = 10 } = {}) {
  const text = query.slice(0, MAX_QUERY_LENGTH).trim();
  if (!text || !(limit > 0)) return [];
  const attempt = async () => {
    const index = (opened ??= Index.open());
    try {
      return await searchIn(await index, text, limit);
    } catch (error) {
      if (opened === index) opened = undefined;
      throw error;
    }
  };
  // A shard that has gone means that the site was built again: start over with the new manifest.
  return attempt().catch(attempt);
}

/** @param {Index} index @param {string} query @param {number} limit */
async function searchIn(index, query, limit) {
  const [pages, terms] = await Promise.all([index.pages(), lookUp(index, query)]);
  const unknown = terms.filter((term) => !term.forms.some((form) => form.weight > TYPO));
  await correct(index, unknown, WORD_SHARDS - terms.length);
  let matches = matchText(pages, terms);
  if (!matches.some((match) => match.terms === terms.length)) {
    // Even if each word exists, one may be a slip that spells another word.
    await correct(index, unknown.length ? unknown : terms, WORD_SHARDS);
    matches = matchText(pages, terms);
  }
  const best = withTitles(pages, query, mostComplete(matches, terms), unknown.length > 0)
    .sort((a, b) => b.score - a.score || a.slot - b.slot)
    .slice(0, limit);
  const matched = new Map(terms.flatMap((term, i) => term.forms.map((form) => [form.text, i])));
  return Promise.all(best.map((match) => present(index, pages.titles[match.slot], match, matched)));
}

/** @param {Index} index @param {string} query @returns {Promise<Term[]>} */
async function lookUp(index, query) {
  /** @param {string} text */
  const term = async (text) => ({ text, forms: formsOf(text, await index.wordsLike(text)) });
  const found = queryWords(query)
    .slice(0, MAX_TERMS)
    .map(async ({ text, parts }) => {
      const whole = await term(text);
      // A part of one letter is likelier a slip, as in "uRst", than the start of an identifier.
      const divisible = parts.length > 0 && parts.every((part) => part.length > 1);
      return whole.forms.length || !divisible ? [whole] : Promise.all(parts.slice(0, MAX_TERMS).map(term));
    });
  const terms = (await Promise.all(found)).flat();
  return [...new Map(terms.map((each) => [each.text, each])).values()];
}

/** Numbers and ideographs that differ in one place mean different things. @param {string} text */
const mayHaveTypo = (text) => text.length >= SHORTEST_PREFIX && /\p{L}.*\p{L}/u.test(text) && !isUnspaced(text);

/**
 * The word itself, the words that it begins, and those a typo away.
 * @param {string} text
 * @param {Map<string, Uint8Array>} table
 */
function formsOf(text, table) {
  const all = [...table];
  /** @param {(word: string) => number} weigh @returns {Form[]} */
  const select = (weigh) =>
    all.map(([word, list]) => ({ text: word, weight: weigh(word), postings: list })).filter((form) => form.weight);
  const typos = mayHaveTypo(text) && (text.length > SHORTEST_PREFIX || !table.has(text));
  const forms = select((word) => {
    if (word === text) return 1;
    if (text.length >= SHORTEST_PREFIX && word.startsWith(text)) return 0.55 + (0.25 * text.length) / word.length;
    return typos && oneTypoApart(text, word) ? TYPO : 0;
  });
  if (forms.length || !typos || text.length < 2 * SHORTEST_PREFIX) return forms;
  // A word that is both unfinished and mistyped.
  return select((word) =>
    [-1, 0, 1].some((n) => oneTypoApart(text, word.slice(0, text.length + n))) ? 0.8 * TYPO : 0,
  );
}

/**
 * Adds the forms that differ in their first letters, and so are in other shards.
 * @param {Index} index
 * @param {Term[]} terms
 * @param {number} spare how many shards to fetch, besides one for each term that has no form yet
 */
async function correct(index, terms, spare) {
  const candidates = await Promise.all(terms.map((term) => corrections(index, term)));
  const shards = new Set(terms.map((term) => index.wordShard(term.text)));
  candidates.forEach(([first], i) => first && !terms[i].forms.length && shards.add(index.wordShard(first.text)));
  const most = shards.size + spare;
  const ranked = candidates.flat().sort((a, b) => b.commonness - a.commonness);
  for (const { text } of ranked) if (shards.size < most) shards.add(index.wordShard(text));
  const additions = ranked
    .filter(({ text }) => shards.has(index.wordShard(text)))
    .map(async ({ term, text }) => ({ term, text, list: (await index.wordsLike(text)).get(text) }));
  for (const { term, text, list } of await Promise.all(additions)) {
    if (list) term.forms.push({ text, weight: TYPO, postings: list });
  }
}

/** The words a typo away that the term lacks, commonest first. @param {Index} index @param {Term} term */
async function corrections(index, term) {
  if (!mayHaveTypo(term.text)) return [];
  return (await index.spellings(term.text))
    .filter(([text]) => oneTypoApart(term.text, text) && !term.forms.some((form) => form.text === text))
    .map(([text, [commonness]]) => ({ term, text, commonness }))
    .sort((a, b) => b.commonness - a.commonness);
}

/**
 * Scores each page that has any of the terms: 1 or more if it has them all as typed.
 * @param {Pages} pages
 * @param {Term[]} terms
 */
function matchText(pages, terms) {
  const scored = terms.map((term) => scoreTerm(pages, term)).sort((a, b) => b.rarity - a.rarity);
  const total = scored.reduce((sum, { rarity, scores }) => sum + (scores.size ? rarity : 0), 0);
  /** @type {Map<number, Match>} */
  const matches = new Map();
  for (const { rarity, scores } of scored) {
    for (const [slot, { score, part }] of scores) {
      const match = matches.get(slot) ?? { slot, score: 0, terms: 0, part };
      match.score += (rarity * score) / total;
      match.terms++;
      matches.set(slot, match);
    }
  }
  return [...matches.values()];
}

/**
 * A page scores by its best form. All forms share one rarity, or an odd spelling would win.
 * @param {Pages} pages
 * @param {Term} term
 */
function scoreTerm(pages, term) {
  /** @type {Map<number, {score: number, part: number}>} */
  const scores = new Map();
  let exact = 0;
  for (const form of term.forms) {
    const list = postings(form.postings);
    if (form.weight === 1) exact = list.length;
    for (const { slot, count, inTitle, part } of list) {
      const saturation = K1 * (1 - B + (B * pages.lengths[slot]) / pages.averageLength);
      const score = form.weight * (PRESENCE + count / (count + saturation) + (inTitle ? IN_TITLE : 0));
      if (score > (scores.get(slot)?.score ?? 0)) scores.set(slot, { score, part });
    }
  }
  const holders = exact || scores.size;
  return { scores, rarity: Math.log(1 + (pages.count - holders + 0.5) / (holders + 0.5)) };
}

/** The pages with every term, or failing that with two in three. @param {Match[]} matches @param {Term[]} terms */
function mostComplete(matches, terms) {
  const last = terms.at(-1)?.text ?? "";
  const stillTyping = terms.length > 1 && last.length < SHORTEST_PREFIX && !isUnspaced(last);
  const most = matches.reduce((max, match) => Math.max(max, match.terms), 0);
  const enough = most >= Math.min((2 * terms.length) / 3, terms.length - (stillTyping ? 1 : 0));
  return enough ? matches.filter((match) => match.terms === most) : [];
}

/**
 * Adds the pages whose titles have the query's letters in order.
 * @param {Pages} pages
 * @param {string} query
 * @param {Match[]} byText
 * @param {boolean} guessed whether those matches rest on a typo
 */
function withTitles(pages, query, byText, guessed) {
  const letters = fold(query).replace(/\s/g, "");
  const titles = foldedTitles.get(pages) ?? pages.titles.map(fold);
  foldedTitles.set(pages, titles);
  const matches = new Map(byText.map((match) => [match.slot, match]));
  for (const slot of shortlist(letters, titles)) {
    const alignment = align(letters, pages.titles[slot]);
    if (!alignment) continue;
    const share = letters.length / titles[slot].length;
    const clean = alignment.scattered === 0;
    // Under 1, so that a page with the very words comes first; but initials are likelier than a typo.
    const alone = alignment.quality * (0.95 + 0.05 * share) * (guessed && clean ? 2 : 1);
    const match = matches.get(slot) ?? { slot, score: 0, terms: 0, part: 0 };
    const bonus = alignment.scattered <= letters.length / 8 ? alignment.quality * (0.3 + 0.7 * share) : 0;
    match.score = match.terms ? Math.max(alone, match.score + bonus) : alone;
    if (clean || !match.terms) match.alignment = alignment;
    matches.set(slot, match);
  }
  return [...matches.values()];
}

/**
 * @param {Index} index
 * @param {string} title
 * @param {Match} match
 * @param {Map<string, number>} matched
 * @returns {Promise<Result>}
 */
async function present(index, title, { slot, part, alignment }, matched) {
  const { url, text, tags } = await index.part(slot, part);
  const onlyTagged = hits(tags, matched).length > 0 && !hits(text, matched).length;
  return {
    url,
    title,
    titleHtml: mark(title, alignment?.ranges ?? hits(title, matched)),
    excerptHtml: excerpt(onlyTagged ? `${tags} · ${text}` : text, matched),
  };
}
