// Puts YouTube's player in the place of a link to a video, once the reader follows that link.

class Video extends HTMLElement {
  constructor() {
    super();
    this.addEventListener("click", (event) => this.#play(event));
  }

  /** @param {MouseEvent} event */
  #play(event) {
    const link = this.querySelector("a");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    const player = Object.assign(document.createElement("iframe"), {
      src: this.dataset.player,
      title: link.querySelector("strong")?.textContent,
      allow: "autoplay; encrypted-media; fullscreen; picture-in-picture",
      // The player refuses to play unless it is told the site's host. It is not told the page.
      referrerPolicy: "strict-origin",
    });
    link.replaceWith(player);
    player.focus();
  }
}

// A private page runs this again if the form that unlocks it has a video too.
if (!customElements.get("sheaf-youtube")) customElements.define("sheaf-youtube", Video);
