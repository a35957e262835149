// Approving and rejecting comments, each of which then leaves the list.

import { call, complain, element, say } from "./screen.js";

const list = element(".sheaf-moderation", HTMLElement);

/**
 * @param {string} selector finds the number of comments of one standing
 * @param {number} change
 */
function recount(selector, change) {
  const count = element(selector, HTMLElement);
  count.textContent = String(Number(count.textContent) + change);
}

/** Each comment that leaves this screen brings the older ones one place forward. */
function advanceOlder() {
  const link = list.querySelector("[data-older]");
  if (!(link instanceof HTMLAnchorElement)) return;
  const query = new URLSearchParams(link.search);
  query.set("skip", String(Number(query.get("skip")) - 1));
  link.search = query.toString();
}

/**
 * @param {HTMLElement} comment
 * @param {string} method
 */
async function decide(comment, method) {
  /** @type {{standing: string, problems: import("./screen.js").Problem[]}} */
  const { standing, problems } = await call(method, { id: comment.dataset.id });
  recount("[aria-current] [data-count]", -1);
  recount(`[data-count=${standing}]`, 1);
  advanceOlder();
  const next = comment.nextElementSibling ?? comment.previousElementSibling;
  comment.remove();
  if (next instanceof HTMLElement) next.focus();
  const details = problems.map(({ path, message }) => ` ${path}: ${message}.`);
  say(`The comment is ${standing}.${details.join("")}`, problems.length > 0);
}

for (const comment of list.querySelectorAll("article")) {
  for (const button of comment.querySelectorAll("button")) {
    button.onclick = async () => {
      comment.inert = true;
      await decide(comment, button.dataset.method ?? "").catch(complain);
      comment.inert = false;
    };
  }
}
