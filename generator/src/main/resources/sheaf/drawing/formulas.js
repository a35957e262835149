// Typesets the formulas of a page with KaTeX. Those in view come first, and the others follow without holding up the page.

import { load } from "./load.js";

/** @typedef {{renderToString(tex: string, options: object): string}} Katex */

const SLICE_MILLISECONDS = 25;
const MOST_KEPT = 5000;

const ready = Promise.all([load("katex/katex.min.js"), load("katex/katex.min.css")]);

/**
 * The HTML of each formula so far, since the editor shows the same ones after every keystroke.
 * @type {Map<string, string>}
 */
const kept = new Map();

/**
 * @param {string} tex
 * @param {boolean} displayMode
 */
function htmlOf(tex, displayMode) {
  const key = `${displayMode} ${tex}`;
  const katex = /** @type {Katex} */ (Reflect.get(globalThis, "katex"));
  const html = kept.get(key) ?? katex.renderToString(tex, { displayMode, strict: "ignore" });
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(key, html);
  return html;
}

/** @param {HTMLElement} formula */
function typeset(formula) {
  if (formula.firstElementChild || !formula.isConnected) return;
  try {
    formula.innerHTML = htmlOf(formula.textContent ?? "", formula.dataset.tex === "display");
  } catch (fault) {
    formula.title = fault instanceof Error ? fault.message : String(fault);
  }
}

/** @param {Element} element */
function isInView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom >= 0 && top <= innerHeight;
}

/** A formula that is too wide scrolls, which a keyboard can only do once it has the focus. */
const widths = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) widths.unobserve(target);
    else if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

/** @param {ParentNode} root */
export async function draw(root) {
  await ready;
  const formulas = [.../** @type {NodeListOf<HTMLElement>} */ (root.querySelectorAll(".math[data-tex]"))];
  formulas.filter(isInView).forEach(typeset);
  let pauseAt = 0;
  for (const formula of formulas) {
    if (performance.now() > pauseAt) {
      await new Promise((resume) => setTimeout(resume));
      pauseAt = performance.now() + SLICE_MILLISECONDS;
    }
    typeset(formula);
    if (formula.dataset.tex === "display") widths.observe(formula);
  }
}

draw(document);
