// Makes a search field live, as an ARIA combobox: the focus stays in the field while the arrow keys choose a result.
import { search } from "./search.js";

/** Keys typed closer together than this make one query, which spares fetching shards for half-typed words. */
const PAUSE_MS = 60;

/** A list this long may not be all, so it is counted as "10+". */
const LIMIT = 10;

/** @type {WeakSet<Element>} */
const attached = new WeakSet();
let palettes = 0;

/**
 * Attaches to an element that holds `input[type=search]`, a `[data-results]` list and a `[data-status]` line.
 * With `data-sync-url` on it, the query is kept in the address as `?q=`. Attaching again does nothing.
 * @param {HTMLElement} root
 */
export function attach(root) {
  if (attached.has(root)) return;
  attached.add(root);
  new Palette(root, `sheaf:results-${++palettes}`).start();
}

class Palette {
  /** Counts the queries, so that the answer to one that has been overtaken is dropped. */
  #turn = 0;
  #pending = false;
  #selected = -1;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {HTMLElement} root @param {string} id */
  constructor(root, id) {
    this.input = /** @type {HTMLInputElement} */ (root.querySelector("input[type=search]"));
    this.list = /** @type {HTMLElement} */ (root.querySelector("[data-results]"));
    this.status = /** @type {HTMLElement} */ (root.querySelector("[data-status]"));
    this.syncUrl = root.hasAttribute("data-sync-url");
    this.list.id ||= id;
  }

  start() {
    const { input, list } = this;
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", list.id);
    input.autocomplete = "off";
    list.setAttribute("role", "listbox");
    if (!list.matches("[aria-label], [aria-labelledby]")) {
      const label = input.getAttribute("aria-label") ?? input.labels?.[0]?.textContent ?? input.placeholder;
      list.setAttribute("aria-label", label.trim());
    }

    input.addEventListener("input", (event) => this.#typed(event instanceof InputEvent && event.isComposing));
    input.addEventListener("compositionend", () => this.#typed(false));
    input.addEventListener("keydown", (event) => this.#pressed(event));
    input.form?.addEventListener("submit", (event) => {
      event.preventDefault();
      void this.#run();
    });
    list.addEventListener("pointermove", ({ target }) => {
      const index = this.#options().findIndex((option) => target instanceof Node && option.contains(target));
      if (index >= 0) this.#select(index);
    });

    if (this.syncUrl) input.value ||= new URLSearchParams(location.search).get("q") ?? "";
    this.#show([], "");
    // The reader may have typed while this module was loading.
    void this.#run();
  }

  /** @param {boolean} composing whether an input method has yet to settle on the text */
  #typed(composing) {
    this.#turn++;
    this.#pending = true;
    clearTimeout(this.#timer);
    // Phone keyboards compose every word, so a composition is searched too, once it rests.
    this.#timer = setTimeout(() => void this.#run(), composing ? 5 * PAUSE_MS : PAUSE_MS);
  }

  /** @param {KeyboardEvent} event */
  #pressed(event) {
    // Safari ends a composition before it sends the Enter that ended it, which only the key code gives away.
    if (event.isComposing || event.keyCode === 229 || event.altKey) return;
    const count = this.#options().length;
    if (event.key === "Enter") {
      event.preventDefault();
      void this.#open(event.ctrlKey || event.metaKey);
    } else if (count && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      this.#select((this.#selected + (event.key === "ArrowDown" ? 1 : count - 1)) % count);
      this.#options()[this.#selected].scrollIntoView({ block: "nearest" });
    }
  }

  /** Goes to the chosen result of what is in the field now, waiting for it if need be. @param {boolean} newTab */
  async #open(newTab) {
    if (this.#pending && !(await this.#run())) return;
    const option = this.#options()[this.#selected];
    if (option && newTab) window.open(option.href, "_blank", "noopener");
    else option?.click();
  }

  /** @returns {Promise<boolean>} whether the results shown are those of this query */
  async #run() {
    const turn = ++this.#turn;
    const query = this.input.value.trim();
    clearTimeout(this.#timer);
    this.#pending = true;
    this.list.setAttribute("aria-busy", "true");
    const results = await search(query, { limit: LIMIT }).catch((error) => console.error(error));
    if (turn !== this.#turn) return false;
    this.#pending = false;
    this.list.removeAttribute("aria-busy");
    const { none = "", count = "", failed = "" } = this.status.dataset;
    if (!results) this.#show([], failed);
    else if (results.length) this.#show(results, count.replaceAll("{n}", results.length + (results.length < LIMIT ? "" : "+")));
    else this.#show([], query && none);
    if (this.syncUrl) {
      const url = new URL(location.href);
      if (query) url.searchParams.set("q", query);
      else url.searchParams.delete("q");
      history.replaceState(history.state, "", url);
    }
    return true;
  }

  /** @param {import("./search.js").Result[]} results @param {string} message */
  #show(results, message) {
    this.list.replaceChildren(...results.map((result, i) => item(result, `${this.list.id}-${i}`)));
    this.list.hidden = !results.length;
    this.input.setAttribute("aria-expanded", String(results.length > 0));
    this.status.textContent = message;
    this.#select(results.length ? 0 : -1);
  }

  /** @param {number} index */
  #select(index) {
    const options = this.#options();
    this.#selected = index;
    options.forEach((option, i) => option.setAttribute("aria-selected", String(i === index)));
    if (index >= 0) this.input.setAttribute("aria-activedescendant", options[index].id);
    else this.input.removeAttribute("aria-activedescendant");
  }

  #options() {
    return [...this.list.querySelectorAll("a")];
  }
}

/**
 * The link is itself the option, since an option may hold no control.
 * @param {import("./search.js").Result} result
 * @param {string} id
 */
function item({ url, titleHtml, excerptHtml }, id) {
  const link = Object.assign(document.createElement("a"), { id, href: url, tabIndex: -1 });
  link.setAttribute("role", "option");
  link.append(
    Object.assign(document.createElement("strong"), { innerHTML: titleHtml, dir: "auto" }),
    " ",
    Object.assign(document.createElement("span"), { innerHTML: excerptHtml, dir: "auto" }),
  );
  const row = document.createElement("li");
  row.setAttribute("role", "presentation");
  row.append(link);
  return row;
}
