// Comforts on top of pages that read fully without them.

const root = document.documentElement;

/** Lets the reader choose the other colour scheme. Choosing the system's own forgets the choice. */
function offerSchemes() {
  const button = document.querySelector("button.scheme");
  if (!(button instanceof HTMLElement)) return;
  const system = matchMedia("(prefers-color-scheme: dark)");
  const usual = () => (system.matches ? "dark" : "light");
  const isDark = () => (root.dataset.scheme || usual()) === "dark";
  const announce = () => button.setAttribute("aria-pressed", String(isDark()));
  try {
    root.dataset.scheme = localStorage.getItem("sheaf:scheme") ?? "";
  } catch {
    return; // Storage is blocked, so a choice would be lost on the next page.
  }
  button.addEventListener("click", () => {
    const other = isDark() ? "light" : "dark";
    root.dataset.scheme = other === usual() ? "" : other;
    localStorage.setItem("sheaf:scheme", root.dataset.scheme);
    announce();
  });
  system.addEventListener("change", announce);
  announce();
  button.hidden = false;
}

/** Makes the search page live, or opens the palette, which loads its code on first use. */
function offerSearch() {
  const box = document.querySelector(".search-page, .palette");
  const input = box?.querySelector("input");
  const status = box?.querySelector("p");
  if (!box || !input || !status) return;
  /** @type {Promise<void> | undefined} */
  let loading;
  const open = () => {
    if (box instanceof HTMLDialogElement && !box.open) box.showModal();
    input.focus();
    input.select();
    loading ??= import(input.dataset.module ?? "").then(
      (palette) => palette.attach(box),
      () => {
        status.textContent = status.dataset.failed ?? "";
        loading = undefined;
      },
    );
  };
  addEventListener("keydown", (event) => {
    const command = event.ctrlKey || event.metaKey;
    const typing = event.target instanceof Element && event.target.matches(":read-write, select");
    if (command ? event.key === "k" : event.key === "/" && !typing) {
      event.preventDefault();
      open();
    }
  });
  if (!(box instanceof HTMLDialogElement)) return open();
  const link = document.querySelector("a.search-link");
  if (link instanceof HTMLElement) {
    link.ariaKeyShortcuts = "/ Control+K";
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      open();
    });
  }
  box.addEventListener("click", ({ target }) => {
    if (target === box || (target instanceof Element && target.closest("a, button"))) box.close();
  });
  // A search field would spend the first Escape on clearing itself.
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" || event.isComposing) return;
    event.preventDefault();
    box.close();
  });
}

function offerCopying() {
  const { copy = "", copied = "" } = document.body.dataset;
  if (!navigator.clipboard) return;
  for (const block of document.querySelectorAll(".prose pre:has(> code)")) {
    const frame = Object.assign(document.createElement("div"), { className: "code" });
    const button = Object.assign(document.createElement("button"), { textContent: copy, ariaLive: "polite" });
    button.addEventListener("click", async () => {
      await navigator.clipboard.writeText((block.textContent ?? "").replace(/\n$/, ""));
      button.textContent = copied;
      setTimeout(() => (button.textContent = copy), 2000);
    });
    block.replaceWith(frame);
    frame.append(block, button);
  }
}

/** Puts whatever scrolls sideways in the tab order, so that the arrow keys reach it. */
function exposeScrollers() {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
      else target.removeAttribute("tabindex");
    }
  });
  for (const block of document.querySelectorAll(".prose pre, .prose table")) observer.observe(block);
}

/** Folds the contents where there is no margin for them, and marks the part being read. */
function followContents() {
  const contents = document.querySelector(".toc details");
  if (!(contents instanceof HTMLDetailsElement)) return;
  const wide = matchMedia("(min-width: 58em)");
  const fold = () => (contents.open = wide.matches);
  wide.addEventListener("change", fold);
  fold();
  const links = [...contents.querySelectorAll("a")];
  const headings = links.map((link) => document.getElementById(decodeURIComponent(link.hash.slice(1))));
  const mark = () => {
    let current = -1;
    headings.forEach((heading, n) => {
      if (heading && heading.getBoundingClientRect().top < innerHeight / 4) current = n;
    });
    links.forEach((link, n) => (link.ariaCurrent = n === current ? "location" : null));
  };
  addEventListener("scroll", mark, { passive: true });
}

/** Gives pointer users a link to each heading; the contents give it to everyone else. */
function linkHeadings() {
  for (const heading of document.querySelectorAll("article.prose > :is(h1, h2, h3, h4)[id]")) {
    const link = { className: "anchor", href: `#${heading.id}`, tabIndex: -1, ariaHidden: "true" };
    heading.append(Object.assign(document.createElement("a"), link));
  }
}

offerSchemes();
offerSearch();
offerCopying();
exposeScrollers();
followContents();
linkHeadings();
