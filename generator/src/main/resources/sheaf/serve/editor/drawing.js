// Typesets formulas and draws diagrams in the preview. The site may have none yet, so the files come from the server.

const FOLDER = "/_sheaf/sheaf/";

/** @type {Set<string>} */
const styles = new Set();

/** @param {string} name */
async function addStyle(name) {
  if (styles.has(name)) return;
  styles.add(name);
  await (await import(`${FOLDER}load.js`)).load(name);
}

/** @param {HTMLElement} pane */
export function drawWithin(pane) {
  /** @param {string} name */
  const run = async (name) => (await import(FOLDER + name)).draw(pane);
  return Promise.all([
    pane.querySelector(".math") && addStyle("formulas.css"),
    pane.querySelector(".math[data-tex]") && run("formulas.js"),
    pane.querySelector("pre.mermaid") && Promise.all([addStyle("diagrams.css"), run("diagrams.js")]),
  ]);
}
