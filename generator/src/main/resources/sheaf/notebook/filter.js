// The list of an open notebook's titles, which typing narrows.
import { align, mark, shortlist } from "../search/marks.js";
import { fold } from "../search/words.js";

/** @typedef {{title: string, url: string, tags: string[]}} Entry */

const TAG_LINK = "#notebook:";

/**
 * The pages whose titles have the query's letters in order, best first, or for "#name" those with that tag.
 * @param {Entry[]} pages
 * @param {string} query
 */
function match(pages, query) {
  const letters = fold(query).replace(/\s/g, "");
  if (!letters || letters.startsWith("#")) {
    /** @param {string} tag */
    const wanted = (tag) => `#${fold(tag).replace(/\s/g, "")}`.startsWith(letters);
    return pages.filter((page) => !letters || page.tags.some(wanted)).map((page) => ({ page, ranges: [] }));
  }
  return shortlist(letters, pages.map((page) => fold(page.title)))
    .flatMap((i) => {
      const alignment = align(letters, pages[i].title);
      return alignment ? [{ page: pages[i], ...alignment }] : [];
    })
    .sort((a, b) => b.quality - a.quality);
}

/**
 * Makes the notebook's controls work.
 * @param {Element} controls
 * @param {Entry[]} entries
 */
export function offerFilter(controls, entries) {
  const dialog = controls.querySelector("dialog");
  const input = dialog?.querySelector("input");
  const status = dialog?.querySelector("p");
  const list = dialog?.querySelector("ul");
  if (!dialog || !input || !status || !list) return;
  const { compare } = new Intl.Collator(document.documentElement.lang || undefined, { numeric: true });
  const pages = [...entries].sort((a, b) => compare(a.title, b.title));

  const show = () => {
    const items = match(pages, input.value).map(({ page, ranges }) => {
      const link = Object.assign(document.createElement("a"), { href: page.url });
      link.append(
        Object.assign(document.createElement("strong"), { innerHTML: mark(page.title, ranges) }),
        Object.assign(document.createElement("span"), { textContent: page.tags.map((tag) => `#${tag}`).join(" ") }),
      );
      const item = document.createElement("li");
      item.append(link);
      return item;
    });
    list.replaceChildren(...items);
    status.textContent = items.length ? "" : (status.dataset.none ?? "");
  };
  /** @param {string} query */
  const open = (query) => {
    input.value = query;
    show();
    dialog.showModal();
  };

  input.addEventListener("input", show);
  controls.querySelector("[data-filter]")?.addEventListener("click", () => open(""));
  document.addEventListener("click", (event) => {
    const href = event.target instanceof Element && event.target.closest("a")?.getAttribute("href");
    if (!href || !href.startsWith(TAG_LINK)) return;
    event.preventDefault();
    open(`#${decodeURIComponent(href.slice(TAG_LINK.length))}`);
  });
  dialog.addEventListener("click", ({ target }) => {
    if (target === dialog || (target instanceof Element && target.closest("a, button"))) dialog.close();
  });
  dialog.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const here = stops.findIndex((stop) => stop === event.target);
    if (event.isComposing) return;
    if (event.key === "ArrowDown") stops[here + 1]?.focus();
    else if (event.key === "ArrowUp") stops[here - 1]?.focus();
    else if (event.key === "Enter" && here === 0) stops[1]?.click();
    else if (event.key === "Escape") dialog.close();
    else return;
    event.preventDefault();
  });
}
