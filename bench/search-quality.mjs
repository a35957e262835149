// Measures Sheaf's search beside Pagefind's on a site built with the default theme, and prints a table.
// The method is in docs/search.md.
//
// usage: node bench/search-quality.mjs BUILT_SITE FOLDER_WITH_PAGEFIND_INSTALLED [SEED]
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const SAMPLE = 200;
const TOP = 5;
/** Both engines load this many results with their excerpts, as a search box would. */
const SHOWN = 10;
const PAGE =
  /rel="canonical" href="(.*?)".*data-kind="(?:page|post)".*?<h1>(.*?)<\/h1>.*?<article.*?>(.*?)<\/article>/s;
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " };

const [site, pagefindHome, seed = "1"] = process.argv.slice(2);
if (!pagefindHome) {
  console.error("usage: node bench/search-quality.mjs BUILT_SITE FOLDER_WITH_PAGEFIND_INSTALLED [SEED]");
  process.exit(2);
}

let state = Number(seed);
function below(bound) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
  return Math.floor((state / 2 ** 32) * bound);
}

/** Up to `count` of the items, in their order. */
function choose(items, count) {
  const chosen = new Set();
  while (chosen.size < Math.min(count, items.length)) chosen.add(below(items.length));
  return items.filter((_, i) => chosen.has(i));
}

/** What a reader would call the words: whatever lies between spaces, without the punctuation around it. */
function wordsOf(html) {
  return html
    .replace(/<\/?(?:a|b|code|del|em|i|mark|span|strong)\b[^>]*>/g, "")
    .replace(/<(script|style)\b.*?<\/\1>|<!--.*?-->|<[^>]*>/gs, " ")
    .replace(/&(#?)(\w+);/g, (_, hash, name) =>
      hash ? String.fromCodePoint(Number(`0${name}`)) : (ENTITIES[name] ?? " "),
    )
    .split(/\s+/)
    .map((word) => word.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, ""))
    .filter(Boolean);
}

function readPages() {
  const files = fs.readdirSync(site, { recursive: true }).filter((name) => name.endsWith(".html"));
  return files.sort().flatMap((name) => {
    const html = fs.readFileSync(path.join(site, name), "utf8");
    const found = PAGE.exec(html);
    return found ? [{ url: new URL(found[1]).pathname, title: found[2], body: found[3] }] : [];
  });
}

const isPlain = (word) => /^\p{L}{4,}$/u.test(word);

/** Drops, adds, changes or swaps a letter, anywhere in one word of four letters or more. */
function withTypo(words) {
  const [target] = choose(words.filter(isPlain), 1);
  if (!target) return [];
  const at = below(target.length);
  const letter = String.fromCharCode(97 + below(26));
  const [before, here, after] = [target.slice(0, at), target[at], target.slice(at + 1)];
  const typo =
    before + [after, letter + here + after, letter + after, after.slice(0, 1) + here + after.slice(1)][below(4)];
  if (typo.toLowerCase() === target.toLowerCase()) return withTypo(words);
  return words.with(words.indexOf(target), typo);
}

function queriesFor(page) {
  const title = choose(wordsOf(page.title), 3);
  const body = wordsOf(page.body);
  const start = below(Math.max(1, body.length - 2));
  return {
    "Three title words": title,
    "The same, with one typo": withTypo(title),
    "Three body words, from anywhere": choose([...new Set(body.filter(isPlain))], 3),
    "Three body words in a row": body.slice(start, start + 3),
  };
}

let fetched = 0;
globalThis.fetch = async (address) => {
  const url = new URL(address, "file://");
  const bytes = fs.readFileSync(fileURLToPath(url));
  fetched += bytes.length;
  return new Response(bytes);
};

/** Node takes a .js file for a module only under a package that says so. */
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "search-quality-"));
fs.writeFileSync(path.join(scratch, "package.json"), '{"type": "module"}');

let loads = 0;
/** Imports a module afresh, so that each query is a visitor's first. */
const load = (file) => import(`${pathToFileURL(file)}?${loads++}`);
const sizeOf = (folder, names) => names.reduce((sum, name) => sum + fs.statSync(path.join(folder, name)).size, 0);
const countFiles = (folder) =>
  fs.readdirSync(folder, { recursive: true, withFileTypes: true }).filter((f) => f.isFile()).length;

function sheaf() {
  const folder = path.join(scratch, "search");
  fs.cpSync(path.join(site, "search"), folder, { recursive: true });
  const scripts = fs.readdirSync(folder).filter((name) => name.endsWith(".js") && name !== "palette.js");
  return {
    name: "Sheaf",
    files: countFiles(folder),
    scriptBytes: sizeOf(folder, scripts),
    async search(query) {
      const { search } = await load(path.join(folder, "search.js"));
      return (await search(query, { limit: SHOWN })).map((result) => result.url);
    },
  };
}

/** Pagefind gets each page's title and body and nothing else, so no navigation or listing counts against it. */
async function pagefind(pages) {
  const folder = path.join(scratch, "pagefind");
  const indexer = await import(pathToFileURL(path.resolve(pagefindHome, "node_modules/pagefind/lib/index.js")));
  const { index } = await indexer.createIndex();
  for (const { url, title, body } of pages) {
    await index.addHTMLFile({ url, content: `<html lang="en"><body><h1>${title}</h1>\n${body}</body></html>` });
  }
  await index.writeFiles({ outputPath: folder });
  await indexer.close();
  return {
    name: "Pagefind",
    files: countFiles(folder),
    scriptBytes: sizeOf(folder, ["pagefind.js"]),
    async search(query) {
      const engine = await load(path.join(folder, "pagefind.js"));
      await engine.options({ basePath: `${folder}/`, baseUrl: "/" });
      const { results } = await engine.search(query);
      const shown = await Promise.all(results.slice(0, SHOWN).map((result) => result.data()));
      await engine.destroy();
      return shown.map((result) => result.url);
    },
  };
}

async function measure(engine, trials) {
  let found = 0;
  const sizes = [];
  for (const { url, query } of trials) {
    fetched = engine.scriptBytes;
    if ((await engine.search(query)).slice(0, TOP).includes(url)) found++;
    sizes.push(Math.round(fetched / 1000));
  }
  sizes.sort((a, b) => a - b);
  return [`${((100 * found) / trials.length).toFixed(1)}%`, `${sizes[sizes.length >> 1]} / ${sizes.at(-1)}`];
}

try {
  const pages = readPages();
  if (!pages.length) throw new Error(`${site} has no pages made by the default theme`);
  const sample = choose(pages, SAMPLE).map((page) => ({ url: page.url, queries: queriesFor(page) }));
  const engines = [sheaf(), await pagefind(pages)];
  const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);
  console.log(`${pages.length} pages. Files: ${engines.map(({ name, files }) => `${name} ${files}`).join(", ")}.\n`);
  row("Query", "Queries", ...engines.flatMap(({ name }) => [`${name}: top ${TOP}`, "kB, median / most"]));
  console.log("|---".repeat(2 + 2 * engines.length) + "|");
  for (const kind of Object.keys(sample[0].queries)) {
    const trials = sample
      .map(({ url, queries }) => ({ url, query: queries[kind].join(" ") }))
      .filter(({ query }) => query);
    const cells = [];
    for (const engine of engines) cells.push(...(await measure(engine, trials)));
    row(kind, trials.length, ...cells);
  }
} finally {
  fs.rmSync(scratch, { recursive: true });
}
