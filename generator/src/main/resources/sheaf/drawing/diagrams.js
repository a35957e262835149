// Draws the diagrams of a page with Mermaid, and again whenever the page turns dark or light.

import { load } from "./load.js";

/** @typedef {{initialize(options: object): void, render(id: string, text: string): Promise<{svg: string}>}} Mermaid */

const mermaid = load("mermaid/mermaid.min.js").then(() => {
  const library = /** @type {Mermaid} */ (Reflect.get(globalThis, "mermaid"));
  library.initialize({ startOnLoad: false });
  return library;
});

/** @type {WeakMap<Element, {source: string, dark: boolean}>} */
const drawn = new WeakMap();
let count = 0;
let work = Promise.resolve();

/**
 * Light text means a dark page, however the theme brings that about. A canvas reads any notation of a colour.
 * @param {string} colour
 */
function isLight(colour) {
  const canvas = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.3 * red + 0.6 * green + 0.1 * blue > 128;
}

/** @param {Element} diagram */
async function drawOne(diagram) {
  const library = await mermaid;
  const { color, fontFamily } = getComputedStyle(diagram.parentElement ?? diagram);
  const dark = isLight(color);
  const before = drawn.get(diagram);
  if (before?.dark === dark || !diagram.isConnected) return;
  const source = before?.source ?? diagram.textContent ?? "";
  drawn.set(diagram, { source, dark });
  library.initialize({
    startOnLoad: false,
    securityLevel: "strict",
    suppressErrorRendering: true,
    theme: dark ? "dark" : "neutral",
    // The dark theme's own ground for labels has too little contrast with their text.
    themeVariables: dark ? { edgeLabelBackground: "#333" } : {},
    fontFamily,
  });
  try {
    diagram.innerHTML = (await library.render(`sheaf-diagram-${count++}`, source)).svg;
  } catch (fault) {
    const message = document.createElement("samp");
    message.textContent = fault instanceof Error ? fault.message : String(fault);
    diagram.replaceChildren(source, message);
  }
}

/**
 * Mermaid has one set of options, so one diagram is drawn at a time.
 * @param {ParentNode} root
 */
export function draw(root) {
  for (const diagram of root.querySelectorAll("pre.mermaid")) work = work.then(() => drawOne(diagram));
  return work;
}

const redraw = () => draw(document);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
const switches = new MutationObserver(redraw);
for (const element of [document.documentElement, document.body]) switches.observe(element, { attributes: true });
redraw();
