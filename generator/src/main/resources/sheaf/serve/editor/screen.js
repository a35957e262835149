// What the editor's screens share: the API, and the line that says what is happening.

/** @typedef {{severity: string, path: string, line: number, message: string, hint: string}} Problem */

export const CONFLICT = 1;
export const NOT_FOUND = 2;
const WOULD_PUBLISH = 5;

export class CallError extends Error {
  /** @param {{code: number, message: string, data?: any}} error */
  constructor({ code, message, data }) {
    super(typeof data === "string" ? data : message);
    this.code = code;
    this.data = data;
  }
}

/**
 * Calls one of the API's methods. If that would publish private files or drafts, it asks the author first.
 * @param {string} method
 * @param {object} params
 * @returns {Promise<any>}
 */
export async function call(method, params = {}) {
  const response = await fetch(`${location.origin}/_sheaf/rpc`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
  }).catch(() => {
    throw new Error("The server does not answer. Keep this tab open, start it again, and open its link in another tab.");
  });
  if (!response.ok) throw new Error(await response.text());
  const reply = await response.json();
  if (reply.error?.code === WOULD_PUBLISH && await agreesToPublish(reply.error.data.files)) {
    return call(method, { ...params, confirm: reply.error.data.confirm });
  }
  if (reply.error) throw new CallError(reply.error);
  return reply.result;
}

/**
 * @param {string[]} files
 * @returns {Promise<boolean>}
 */
function agreesToPublish(files) {
  const dialog = element(".sheaf-confirm", HTMLDialogElement);
  element(".sheaf-confirm ul", HTMLElement)
    .replaceChildren(...files.map(file => Object.assign(document.createElement("li"), { textContent: file })));
  for (const button of dialog.querySelectorAll("button")) button.onclick = () => dialog.close(button.value);
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise(resolve => {
    dialog.onclose = () => resolve(dialog.returnValue === "publish");
  });
}

/**
 * The editor's own element that a selector names. A previewed page comes after all of them.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 */
export function element(selector, type) {
  const found = document.querySelector(`.sheaf-editor ${selector}`);
  if (!(found instanceof type)) throw new Error(`The editor's template lacks ${selector}.`);
  return found;
}

const status = element(".sheaf-status", HTMLElement);

// The second click of a double click would repeat an action, or press the button that has moved under the pointer.
addEventListener("click", event => {
  if (event.detail > 1 && event.target instanceof Element && event.target.closest(".sheaf-editor button")) {
    event.preventDefault();
    event.stopPropagation();
  }
}, { capture: true });

/** @param {string} message */
export function say(message, wrong = false) {
  if (status.textContent !== message) status.textContent = message;
  status.classList.toggle("wrong", wrong);
}

/** @param {unknown} error */
export function complain(error) {
  say(error instanceof Error ? error.message : String(error), true);
}

/**
 * The address of a screen that is about one page.
 * @param {string} name
 * @param {string} path
 */
export function screenUrl(name, path) {
  return `${location.origin}/_sheaf/${name}?path=${encodeURIComponent(path).replaceAll("%2F", "/")}`;
}
