// Offers the site's pages after "[[".

import { call, complain, element } from "./screen.js";
import { pointUnder, type } from "./typing.js";

/** @typedef {{name: string, title: string, keys: string[]}} Choice */

const MOST_SHOWN = 8;
const LONGEST_QUERY = 80;

/** @param {string} text */
function fold(text) {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/**
 * How far a text is from what was typed, whose letters must come in it in order. A run counts as nearest, above all at
 * the start of a word.
 * @param {string} typed
 * @param {string} text
 */
function distance(typed, text) {
  const run = text.indexOf(typed);
  if (run >= 0) return (run === 0 ? 0 : /[\p{L}\p{N}]/u.test(text[run - 1]) ? 2 : 1) + text.length / 1000;
  let next = 0;
  let gaps = 0;
  for (const letter of typed.replaceAll(" ", "")) {
    const found = text.indexOf(letter, next);
    if (found < 0) return Infinity;
    if (found > next) gaps += /[\p{L}\p{N}]/u.test(text[found - 1]) ? 2 : 1;
    next = found + letter.length;
  }
  return 3 + gaps + text.length / 1000;
}

/** Each page goes by its file's name, by its path where others have that name, or by its title if a link cannot hold those. */
async function loadChoices() {
  /** @type {{path: string, title: string}[]} */
  const listed = await call("page.list");
  const pages = listed.filter(page => !/(^|\/)_site\.\w+$/.test(page.path)).map(({ path, title }) => {
    const bare = path.replace(/\.\w+$/, "").replace(/\/(index|readme)$/i, "");
    return { title, bare, short: bare.slice(bare.lastIndexOf("/") + 1) };
  });
  /** @type {Map<string, number>} */
  const uses = new Map();
  for (const { short } of pages) uses.set(fold(short), (uses.get(fold(short)) ?? 0) + 1);
  return pages.flatMap(({ title, bare, short }) => {
    const path = uses.get(fold(short)) === 1 && short !== "_index" ? short : bare === short ? `/${bare}` : bare;
    const name = [path, title].find(spelling => !/[[\]|]/.test(spelling));
    return name ? [{ name, title, keys: [title, short, bare].map(fold) }] : [];
  });
}

/**
 * What goes between the brackets, so that readers see the page's title.
 * @param {Choice} choice
 */
function titledLink({ name, title }) {
  if (title.toLowerCase() === name.toLowerCase()) return title;
  return title ? `${name}|${title.replaceAll("[", "(").replaceAll("]", ")")}` : name;
}

/** @param {HTMLTextAreaElement} area */
export function offerLinks(area) {
  const list = element(".sheaf-choices", HTMLElement);
  /** @type {Promise<Choice[]> | undefined} */
  let choices;
  /** @type {Choice[]} */
  let shown = [];
  let current = 0;

  /** What lies between an open "[[" and the caret. */
  function query() {
    const end = area.selectionStart;
    return /\[\[([^[\]|#\n]*)$/.exec(area.value.slice(Math.max(0, end - LONGEST_QUERY), end))?.[1];
  }

  function close() {
    list.hidden = true;
    area.removeAttribute("aria-activedescendant");
  }

  /** @param {number} index */
  function select(index) {
    current = (index + shown.length) % shown.length;
    [...list.children].forEach((item, at) => item.setAttribute("aria-selected", String(at === current)));
    area.setAttribute("aria-activedescendant", list.children[current].id);
  }

  /** @param {Choice} choice */
  function accept(choice) {
    const end = area.selectionStart;
    const start = end - (query() ?? "").length;
    const embeds = area.value[start - "![[".length] === "!";
    type(area, `${embeds ? choice.name : titledLink(choice)}]]`, start, area.value.startsWith("]]", end) ? end + 2 : end);
    close();
  }

  /**
   * @param {Choice} choice
   * @param {number} index
   */
  function option(choice, index) {
    const item = Object.assign(document.createElement("li"), { id: `sheaf-choice-${index}`, role: "option" });
    const name = Object.assign(document.createElement("small"), { textContent: choice.name });
    item.append(choice.title, choice.title === choice.name ? "" : name);
    item.onclick = () => accept(choice);
    return item;
  }

  async function update() {
    // The list is asked for again at each link, since pages come and go.
    if (query() === undefined) choices = undefined;
    else choices ??= loadChoices();
    const all = await choices ?? [];
    const typed = query();
    const wanted = fold(typed ?? "").trim();
    shown = typed === undefined ? [] : all
      .map(choice => ({ choice, far: Math.min(...choice.keys.map(key => distance(wanted, key))) }))
      .filter(match => match.far < Infinity)
      .sort((a, b) => a.far - b.far)
      .slice(0, MOST_SHOWN)
      .map(match => match.choice);
    if (typed === undefined || !shown.length) return close();
    list.replaceChildren(...shown.map(option));
    list.hidden = false;
    const point = pointUnder(area, area.selectionStart - typed.length - 1);
    const frame = /** @type {Element} */ (list.parentElement).getBoundingClientRect();
    list.style.top = `${point.y - frame.top + 4}px`;
    list.style.setProperty("--x", `${point.x - frame.left}px`);
    select(0);
  }

  area.setAttribute("aria-autocomplete", "list");
  area.setAttribute("aria-controls", list.id);
  area.addEventListener("input", () => update().catch(complain));
  area.addEventListener("blur", close);
  area.addEventListener("click", close);
  // The text keeps the focus, and a phone its keyboard.
  list.addEventListener("mousedown", event => event.preventDefault());
  area.addEventListener("keydown", event => {
    if (list.hidden || event.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      select(current + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Enter" || event.key === "Tab") {
      event.preventDefault();
      accept(shown[current]);
    } else if (/^(Escape|Arrow|Home|End|Page)/.test(event.key)) {
      close();
    }
  });
}
