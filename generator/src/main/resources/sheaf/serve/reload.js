// Keeps a previewed page up to date. The page knows which build it came from and asks what has changed since, so a
// notice that it missed costs it nothing.

import { reloadKeepingText, restoreText } from "./typed-text.js";

const POLL_MILLISECONDS = 1000;

const served = /** @type {HTMLElement} */ (document.querySelector("script[data-sheaf-build]")).dataset;
let build = Number(served.sheafBuild);
let work = Promise.resolve();

/** @type {Set<string | undefined>} */
const loaded = new Set();
new PerformanceObserver(entries => {
  for (const entry of entries.getEntries()) loaded.add(localPath(entry.name));
}).observe({ type: "resource", buffered: true });

/**
 * The decoded path of a URL, if it is on this server.
 * @param {string} address
 */
function localPath(address) {
  try {
    const url = new URL(address, document.baseURI);
    return url.origin === location.origin ? decodeURIComponent(url.pathname) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Loads a style sheet again. The old one stays until then, so that the page neither flashes nor scrolls.
 * @param {HTMLLinkElement} link
 */
function swap(link) {
  const url = new URL(link.href);
  url.searchParams.set("sheaf-build", String(build));
  const next = /** @type {HTMLLinkElement} */ (link.cloneNode());
  next.href = url.href;
  next.onload = next.onerror = () => link.remove();
  link.after(next);
}

async function catchUp() {
  const answer = await fetch(`${location.origin}/_sheaf/changes?since=${build}`);
  /** @type {{build: number, files: string[]}} */
  const changes = await answer.json();
  if (changes.build === build) return;

  const page = await fetch(location.href, { method: "HEAD", cache: "no-store" });
  build = changes.build;
  /** @type {NodeListOf<HTMLLinkElement>} */
  const links = document.querySelectorAll('link[rel~="stylesheet" i][href]');
  const sheets = new Map([...links].map(link => [localPath(link.href), link]));
  // The browser's own list of what it loaded stops at 250 entries.
  for (const element of document.querySelectorAll("[src]")) loaded.add(localPath(element.getAttribute("src") ?? ""));

  const usesChangedFile = changes.files.some(file => loaded.has(file) && !sheets.has(file));
  if (usesChangedFile || page.headers.get("Sheaf-Version") !== served.sheafVersion) {
    await reloadKeepingText();
    return;
  }
  for (const file of changes.files) {
    const link = sheets.get(file);
    if (link) swap(link);
  }
}

function check() {
  // A request fails while the server is down. Its return brings another notice.
  work = work.then(catchUp).catch(() => {});
}

if ("SharedWorker" in window) {
  new BroadcastChannel("sheaf-builds").onmessage = check;
  new SharedWorker(`${location.origin}/_sheaf/relay.js`);
} else {
  setInterval(() => document.hidden || check(), POLL_MILLISECONDS);
}
// A tab hears nothing while it is frozen, or waits behind the Back button.
document.addEventListener("visibilitychange", () => document.hidden || check());
check();
restoreText();
