// Shows one tab of each set at a time. Choosing a tab chooses those of the same title, here and on other pages.

/** Holds the keys of the chosen tabs, the latest first, with spaces between. The number is the format's version. */
const STORAGE_NAME = "sheaf:tabs:1";
const REMEMBERED_CHOICES = 50;

let tabsMade = 0;

function storedChoices() {
  try {
    return localStorage.getItem(STORAGE_NAME)?.split(" ") ?? [];
  } catch {
    return []; // Storage is blocked.
  }
}

/** @param {string} key */
function storeChoice(key) {
  const keys = new Set([key, ...storedChoices()]);
  try {
    localStorage.setItem(STORAGE_NAME, [...keys].slice(0, REMEMBERED_CHOICES).join(" "));
  } catch {
    // Storage is blocked or full, so the choice holds for this page alone.
  }
}

/** The element that the URL names after its #. */
function linkTarget() {
  try {
    return document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    return null; // The URL is not properly encoded.
  }
}

/** @typedef {{key: string, button: HTMLButtonElement, panel: HTMLElement}} Tab */

/** As a custom element, it also starts when it is put into a page later, as in the editor's preview. */
class TabSet extends HTMLElement {
  /** @type {Tab[]} */
  #tabs = [];

  connectedCallback() {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", () => this.#start());
    else this.#start();
  }

  disconnectedCallback() {
    removeEventListener("hashchange", this.#showLinkTarget);
  }

  #start() {
    const panels = /** @type {HTMLElement[]} */ ([...this.querySelectorAll(":scope > .tab-panel")]);
    if (this.#tabs.length > 0 || panels.length === 0) return;
    this.#tabs = panels.map((panel) => this.#makeTab(panel));
    const list = Object.assign(document.createElement("div"), { className: "tab-list", role: "tablist" });
    list.ariaLabel = this.dataset.label ?? null;
    list.append(...this.#tabs.map((tab) => tab.button));
    panels[0]?.before(list);
    const remembered = storedChoices().map((key) => this.#withKey(key)).find(Boolean);
    this.#show(remembered ?? this.#tabs[0]);
    addEventListener("hashchange", this.#showLinkTarget);
    this.#showLinkTarget();
  }

  /** @param {HTMLElement} panel */
  #makeTab(panel) {
    const id = `sheaf:tab-${++tabsMade}`;
    const button = Object.assign(document.createElement("button"), { type: "button", role: "tab", id });
    const tab = { key: panel.dataset.key ?? "", button, panel };
    button.innerHTML = panel.querySelector(".tab-title > strong")?.innerHTML ?? "";
    panel.id ||= `${id}-panel`;
    panel.role = "tabpanel";
    panel.setAttribute("aria-labelledby", id);
    button.setAttribute("aria-controls", panel.id);
    button.addEventListener("click", () => this.#choose(tab));
    button.addEventListener("keydown", (event) => this.#move(tab, event));
    // The browser's own search has found text in it.
    panel.addEventListener("beforematch", () => this.#show(tab));
    return tab;
  }

  /** @param {string} key */
  #withKey(key) {
    return this.#tabs.find((tab) => tab.key === key);
  }

  /** @param {Tab | undefined} shown if there is none, nothing changes */
  #show(shown) {
    if (!shown) return;
    for (const { button, panel } of this.#tabs) {
      const selected = panel === shown.panel;
      button.ariaSelected = String(selected);
      button.tabIndex = selected ? 0 : -1;
      panel.tabIndex = button.tabIndex;
      if (selected) panel.removeAttribute("hidden");
      else panel.setAttribute("hidden", "until-found");
    }
  }

  #showLinkTarget = () => {
    const target = linkTarget();
    const tab = this.#tabs.find(({ panel }) => panel.contains(target));
    if (!tab) return;
    this.#show(tab);
    (target === tab.panel ? this : target)?.scrollIntoView();
  };

  /** @param {Tab} tab */
  #choose(tab) {
    const top = tab.button.getBoundingClientRect().top;
    for (const set of document.querySelectorAll("sheaf-tabs")) {
      if (set instanceof TabSet && !set.contains(this)) set.#show(set.#withKey(tab.key));
    }
    this.#show(tab);
    // Sets further up may have changed their height.
    scrollBy(0, tab.button.getBoundingClientRect().top - top);
    tab.button.focus();
    storeChoice(tab.key);
  }

  /**
   * @param {Tab} from
   * @param {KeyboardEvent} event
   */
  #move(from, event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const here = this.#tabs.indexOf(from);
    const right = this.matches(":dir(rtl)") ? -1 : 1;
    const index = { ArrowRight: here + right, ArrowLeft: here - right, Home: 0, End: -1 }[event.key];
    const tab = index === undefined ? undefined : this.#tabs.at(index % this.#tabs.length);
    if (!tab) return;
    event.preventDefault();
    this.#choose(tab);
  }
}

// A private page runs this again if the form that unlocks it has tabs too.
if (!customElements.get("sheaf-tabs")) customElements.define("sheaf-tabs", TabSet);
