// The screen that edits one page: loading, saving, conflicts, moving and deleting.

import { offerLinks } from "./completion.js";
import { acceptImages } from "./images.js";
import { Preview } from "./preview.js";
import { CONFLICT, CallError, NOT_FOUND, call, complain, element, say, screenUrl } from "./screen.js";
import { type } from "./typing.js";

/** @typedef {import("./screen.js").Problem} Problem */

const form = element("#sheaf-page", HTMLFormElement);
const path = element("[name=path]", HTMLInputElement);
const text = element("[name=source]", HTMLTextAreaElement);
const destination = element("[name=to]", HTMLInputElement);
const conflict = element(".sheaf-conflict", HTMLElement);
const preview = new Preview(text, pagePath);

/**
 * The file as this screen last read or wrote it. It has no version while it does not exist.
 * @type {{source: string, version: string | null}}
 */
let saved = { source: "", version: null };
let work = Promise.resolve();

/**
 * The conflict that is shown: the file's side of it, and the author's text when it arose.
 * @type {{theirs: typeof saved, mine: string} | null}
 */
let shownConflict = null;

/**
 * The actions that have been asked for and have not ended.
 * @type {Set<() => Promise<unknown>>}
 */
const pending = new Set();

const ENDING = /\.(md|markdown|post|rst)$/i;

/**
 * @param {string} typed
 * @param {string} ending what a name gets if it has none that a page can have
 */
function withEnding(typed, ending) {
  return ENDING.test(typed) ? typed : typed + ending;
}

function pagePath() {
  return withEnding(path.readOnly ? path.value : path.value.trim() || "untitled", ".md");
}

function isUnsaved() {
  return text.value !== saved.source;
}

/**
 * Each change waits for the one before, whose version it needs. One that is asked for again before it ends is made once.
 * @param {() => Promise<unknown>} change
 */
function inTurn(change) {
  if (pending.has(change)) return;
  pending.add(change);
  work = work.then(async () => {
    try {
      await change();
    } catch (error) {
      if (!(error instanceof CallError && error.code === CONFLICT)) throw error;
      await showConflict(error);
    }
  }).catch(complain).finally(() => pending.delete(change));
}

/**
 * Makes the screen that of a page which exists.
 * @param {string} at
 * @param {string | null} url
 */
function settle(at, url) {
  path.value = destination.value = at;
  path.readOnly = true;
  conflict.hidden = true;
  shownConflict = null;
  element(".sheaf-more", HTMLElement).hidden = false;
  Object.assign(element("[data-history]", HTMLAnchorElement), { href: screenUrl("history", at), hidden: false });
  Object.assign(element("[data-view]", HTMLAnchorElement), { href: url ?? "", hidden: !url });
  history.replaceState(null, "", screenUrl("edit", at));
}

/** @param {string} at */
async function load(at) {
  const page = await call("page.get", { path: at });
  saved = page;
  text.value = page.source;
  text.setSelectionRange(0, 0);
  settle(at, page.url);
}

/** Gives the page's URL if there is nothing that the author should see first. */
async function save() {
  const at = pagePath();
  const source = text.value;
  say("Saving…");
  /** @type {{version: string, url: string | null, problems: Problem[]}} */
  const { version, url, problems } = await call("page.save", { path: at, source, version: saved.version });
  saved = { source, version };
  settle(at, url);
  preview.report(problems);
  if (problems.some(problem => problem.severity === "error")) {
    say("Saved, but the site has the errors below.", true);
    return null;
  }
  say(isUnsaved() ? "Unsaved changes." : url ? "Saved." : "Saved. It is not published as a page.");
  return url;
}

/**
 * Turns the screen to the path that another tab has moved the page to, and gives the file that is there.
 * @param {{path: string, source: string, version: string, adapted: string | null}} moved
 */
async function follow(moved) {
  if (isUnsaved()) {
    // Its relative links and redirects now suit the new path. Typing it in lets the author undo that.
    if (moved.adapted !== null && moved.adapted !== text.value) type(text, moved.adapted, 0, text.value.length);
    settle(moved.path, null);
  } else {
    await load(moved.path);
  }
  preview.schedule();
  return { source: moved.source, version: moved.version };
}

async function saveOverConflict() {
  if (!shownConflict) return;
  saved = shownConflict.theirs;
  await save();
}

/** @param {CallError} error */
async function showConflict(error) {
  const { source, version, moved } = error.data;
  const theirs = moved ? await follow(moved) : { source: source ?? "", version };
  if (moved && saved.version === theirs.version && !isUnsaved()) return say(`${error.message} This is the page there.`, true);
  const at = pagePath();
  const { html } = await call("text.diff", { before: theirs.source, after: text.value });
  say(error.message, true);
  element("[data-reason]", HTMLElement).textContent = error.message;
  element(".sheaf-conflict textarea", HTMLTextAreaElement).value = theirs.source;
  element("[data-differences]", HTMLElement).innerHTML = html;
  element("[data-discard]", HTMLElement).onclick = () => {
    if (confirm("Discard your text? It has not been kept anywhere.")) {
      saved.source = text.value;
      location.href = screenUrl("edit", at);
    }
  };
  shownConflict = { theirs, mine: text.value };
  conflict.hidden = false;
  conflict.focus();
}

async function move() {
  const to = withEnding(destination.value.trim(), ENDING.exec(pagePath())?.[0] ?? "");
  if (to === pagePath()) return say(`The page is at ${to}.`);
  if (isUnsaved()) await save();
  // The move changes the text, so nothing may be typed until it has been read again.
  text.readOnly = true;
  try {
    say("Moving…");
    /** @type {{rewritten: string[], unfinished: Problem[], problems: Problem[]}} */
    const { rewritten, unfinished, problems } = await call("page.move", { path: pagePath(), to, version: saved.version });
    await load(to);
    await preview.refresh();
    preview.report([...unfinished, ...problems]);
    const others = `Links were rewritten in ${rewritten.length} other ${rewritten.length === 1 ? "page" : "pages"}.`;
    say(`Moved. ${others}${unfinished.length ? " What is left to do is listed below." : ""}`, unfinished.length > 0);
  } finally {
    text.readOnly = false;
  }
}

async function remove() {
  if (isUnsaved()) await save();
  await call("page.delete", { path: pagePath(), version: saved.version });
  location.href = screenUrl("history", pagePath());
}

/** What was said of the text or the path before no longer holds. */
function showChange() {
  say(isUnsaved() ? "Unsaved changes." : "");
  preview.schedule();
}

async function start() {
  const wanted = element("script[data-path]", HTMLElement).dataset;
  path.value = wanted.path ?? "";
  text.readOnly = true;
  try {
    if (path.value) await load(path.value);
  } catch (error) {
    if (error instanceof CallError && error.code === NOT_FOUND) {
      say("This page does not exist yet. Saving creates it.");
      if (wanted.title) text.value = saved.source = `---\ntitle: ${JSON.stringify(wanted.title)}\n---\n`;
    } else {
      complain(error);
    }
  }
  text.readOnly = false;
  (path.value ? text : path).focus({ preventScroll: true });
  preview.schedule();
}

form.onsubmit = event => {
  event.preventDefault();
  const leave = event.submitter?.getAttribute("value") === "view";
  // An author who has seen a conflict and changed the text since has merged the two.
  const merged = shownConflict?.mine === text.value ? null : shownConflict;
  inTurn(async () => {
    if (merged && merged === shownConflict) saved = merged.theirs;
    const url = await save();
    if (leave && url) location.href = url;
  });
};
element("#sheaf-move", HTMLFormElement).onsubmit = event => {
  event.preventDefault();
  inTurn(move);
};
element("[data-keep]", HTMLElement).onclick = () => inTurn(saveOverConflict);
element("[data-delete]", HTMLElement).onclick = () => {
  if (confirm(`Delete ${pagePath()}? Its text stays in the history.`)) inTurn(remove);
};
text.addEventListener("input", showChange);
path.addEventListener("change", showChange);
path.addEventListener("input", () => {
  // A conflict is about one file, so another path for a new page ends it.
  conflict.hidden = true;
  shownConflict = null;
});
addEventListener("keydown", event => {
  // A keyboard for another script has the key, though not the letter.
  const isS = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === "s" : event.code === "KeyS";
  if (isS && (event.ctrlKey || event.metaKey) && !event.altKey) {
    event.preventDefault();
    form.requestSubmit();
  }
});
addEventListener("beforeunload", event => {
  if (isUnsaved()) event.preventDefault();
});
offerLinks(text);
acceptImages(text, pagePath, preview);
inTurn(start);
