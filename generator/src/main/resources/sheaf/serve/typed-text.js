// Carries what a visitor has typed into a page's forms across a live reload.

/** @typedef {{key: string, value: string, caret: number | null}} Typed A field, with the caret's place if it had the focus. */

const STORAGE_KEY = "sheaf-typed-text";
const PAUSE_MILLISECONDS = 1500;

let lastTyped = -Infinity;
addEventListener("input", () => {
  lastTyped = performance.now();
});

/** The fields that hold text, by a key that is the same after a reload. A password is never stored. */
function fields() {
  /** @type {NodeListOf<HTMLInputElement | HTMLTextAreaElement>} */
  const all = document.querySelectorAll("form textarea[name], form input[name]");
  return new Map([...all]
    .filter(field => ["textarea", "text", "email", "url", "tel", "search"].includes(field.type))
    .map(field => [`${field.form?.getAttribute("action")} ${field.name}`, field]));
}

function store() {
  const typed = [...fields()]
    .filter(([, field]) => field.value !== field.defaultValue)
    .map(([key, field]) => ({ key, value: field.value, caret: field === document.activeElement ? field.selectionStart : null }));
  if (typed.length) sessionStorage.setItem(STORAGE_KEY, JSON.stringify({ path: location.pathname, typed }));
}

/** Reloads once the visitor pauses, since keys that are pressed during a reload go nowhere. */
export async function reloadKeepingText() {
  while (performance.now() - lastTyped < PAUSE_MILLISECONDS) {
    await new Promise(resolve => setTimeout(resolve, lastTyped + PAUSE_MILLISECONDS - performance.now()));
  }
  addEventListener("pagehide", store);
  location.reload();
}

/** Puts the text back. It waits in storage while its address shows no form, as when that has an error or redirects. */
export function restoreText() {
  /** @type {{path: string, typed: Typed[]} | null} */
  const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null");
  if (!stored) return;
  const present = fields();
  for (const { key, value, caret } of stored.typed) {
    const field = present.get(key);
    if (!field) continue;
    field.value = value;
    if (caret !== null) {
      field.focus({ preventScroll: true });
      field.setSelectionRange(caret, caret);
    }
  }
  if (stored.path !== location.pathname || stored.typed.every(({ key }) => present.has(key))) {
    sessionStorage.removeItem(STORAGE_KEY);
  }
}
