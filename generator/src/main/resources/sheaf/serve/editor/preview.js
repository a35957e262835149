// Shows the text as the server renders it, and what is wrong with it.

import { drawWithin } from "./drawing.js";
import { call, complain, element } from "./screen.js";

/** @typedef {import("./screen.js").Problem} Problem */

const PAUSE_MILLISECONDS = 150;

export class Preview {
  #pane = element(".sheaf-preview", HTMLElement);
  #problems = element(".sheaf-problems", HTMLElement);
  #text;
  #path;
  #timer = 0;
  #work = Promise.resolve();
  #shown = "";

  /**
   * The images added here, by file name. The site may not publish one until a saved page uses it.
   * @type {Map<string, string>}
   */
  #images = new Map();

  /**
   * @param {HTMLTextAreaElement} text
   * @param {() => string} path
   */
  constructor(text, path) {
    this.#text = text;
    this.#path = path;
    text.addEventListener("scroll", () => {
      const part = text.scrollTop / Math.max(1, text.scrollHeight - text.clientHeight);
      this.#pane.scrollTop = part * (this.#pane.scrollHeight - this.#pane.clientHeight);
    });
  }

  /** Refreshes once typing pauses. */
  schedule() {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.refresh(), PAUSE_MILLISECONDS);
  }

  /** One request is under way at a time, so answers cannot cross. */
  refresh() {
    this.#work = this.#work.then(() => this.#render()).catch(complain);
    return this.#work;
  }

  /**
   * @param {string} name
   * @param {Blob} image
   */
  addImage(name, image) {
    this.#images.set(name, URL.createObjectURL(image));
  }

  /** @param {Problem[]} problems */
  report(problems) {
    this.#problems.replaceChildren(...problems.map(({ severity, path, line, message, hint }) => {
      const item = document.createElement("li");
      item.className = severity;
      item.textContent = `${path}${line ? `, line ${line}` : ""}: ${message}. ${hint}`;
      return item;
    }));
  }

  async #render() {
    const params = { path: this.#path(), source: this.#text.value };
    if (JSON.stringify(params) === this.#shown) return;
    const { html, problems } = await call("markup.render", params);
    this.#shown = JSON.stringify(params);
    this.report(problems);
    // While the text has an error, the last page that could be rendered stays.
    if (html === null) return;
    this.#pane.replaceChildren(this.#prepare(html));
    drawWithin(this.#pane).catch(complain);
    this.#defineElements();
  }

  /** Inserted scripts do not run, so this loads the module that a custom element, such as a set of tabs, holds. */
  #defineElements() {
    for (const script of this.#pane.querySelectorAll(":not(:defined) > script[type=module][src]")) {
      if (script instanceof HTMLScriptElement && script.src.startsWith(`${location.origin}/`)) import(script.src).catch(complain);
    }
  }

  /** @param {string} html */
  #prepare(html) {
    const page = document.createElement("template");
    page.innerHTML = html;
    for (const link of page.content.querySelectorAll('a[href]:not([href^="#"])')) link.setAttribute("target", "_blank");
    for (const image of page.content.querySelectorAll("img")) {
      const added = this.#images.get(image.getAttribute("src")?.split("/").pop() ?? "");
      if (added) {
        image.removeAttribute("srcset");
        image.src = added;
      }
    }
    return page.content;
  }
}
