// Asks for a notebook's passphrase, and puts the decrypted page in the place of the form.
import { attach } from "./attachments.js";
import { derive, unseal, WrongKey } from "./cipher.js";
import { offerFilter } from "./filter.js";

/** @typedef {{pages: import("./filter.js").Entry[], files: Record<string, string>}} Index */

const form = /** @type {HTMLFormElement} */ (document.querySelector("form[data-notebook]"));
const input = /** @type {HTMLInputElement} */ (form.querySelector("input"));
const status = /** @type {HTMLElement} */ (form.querySelector("[role=status]"));
const { notebook = "", page: address = "" } = form.dataset;
const storageName = `sheaf:key:${notebook}`;

/** The key that this tab holds. Where storage is blocked, each page asks again. */
const tab = {
  get key() {
    try {
      return sessionStorage.getItem(storageName);
    } catch {
      return null;
    }
  },
  set key(key) {
    try {
      if (key) sessionStorage.setItem(storageName, key);
      else sessionStorage.removeItem(storageName);
    } catch (blocked) {
      console.warn(blocked);
    }
  },
};

/** @param {"working" | "wrong" | "failed" | "insecure"} message */
function say(message) {
  status.textContent = status.dataset[message] ?? "";
  input.ariaInvalid = String(message === "wrong");
}

/** Browsers differ from Sheaf in which characters they encode. @param {string} path */
function decoded(path) {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** @param {string} key */
async function open(key) {
  const utf8 = new TextDecoder();
  /** @type {Index} */
  const index = JSON.parse(utf8.decode(await unseal(`${notebook}index.bin`, key)));
  const names = new Map(Object.entries(index.files).map(([url, name]) => [decoded(url), name]));
  /** @type {import("./attachments.js").Finder} */
  const find = (path) => {
    const name = names.get(decoded(path));
    return name ? () => unseal(notebook + name, key) : undefined;
  };
  const read = find(address);
  if (!read) throw new Error(`the notebook does not hold ${address}`);
  const page = new DOMParser().parseFromString(utf8.decode(await read()), "text/html");
  const onClick = await attach(page, find);
  tab.key = key;
  replaceDocument(page, () => {
    document.addEventListener("click", onClick);
    offerControls(index);
    document.getElementById(decoded(location.hash.slice(1)))?.scrollIntoView();
  });
}

const controls = document.querySelector("template[data-controls]");

/** @param {Index} index */
function offerControls(index) {
  const element = controls instanceof HTMLTemplateElement && controls.content.firstElementChild;
  if (!element) return;
  (document.querySelector("main") ?? document.body).prepend(element);
  offerFilter(element, index.pages);
  element.querySelector("[data-lock]")?.addEventListener("click", () => {
    tab.key = null;
    location.reload();
  });
  // The Back button can bring a page out of memory after the notebook was locked.
  addEventListener("pageshow", (event) => event.persisted && !tab.key && location.reload());
}

/**
 * Writes the page as if it had been loaded, so that its scripts run.
 * @param {Document} page
 * @param {() => void} whenReady
 */
function replaceDocument(page, whenReady) {
  // A window runs each module's URL only once, and the form's page has already run the theme's.
  for (const script of page.querySelectorAll("script[type=module][src]")) {
    script.setAttribute("src", `${script.getAttribute("src")}#unlocked`);
  }
  for (const style of document.querySelectorAll("link[data-notebook]")) page.head.append(style.cloneNode());
  document.open();
  document.addEventListener("DOMContentLoaded", whenReady);
  document.write(`<!doctype html>${page.documentElement.outerHTML}`);
  document.close();
}

function ask() {
  form.hidden = false;
  input.select();
  input.focus();
}

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  if (!crypto.subtle || form.ariaBusy) return;
  form.ariaBusy = "true";
  say("working");
  try {
    await open(await derive(input.value, notebook));
  } catch (error) {
    say(error instanceof WrongKey ? "wrong" : "failed");
    form.ariaBusy = null;
    ask();
  }
});

const held = tab.key;
if (!crypto.subtle) say("insecure");
if (held) {
  open(held).catch((error) => {
    if (error instanceof WrongKey) tab.key = null;
    else say("failed");
    ask();
  });
} else {
  ask();
}
