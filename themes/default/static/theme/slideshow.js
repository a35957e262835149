// Turns each slideshow's list of figures into one frame that pans and zooms through them.

const USUAL_SECONDS = 7;
const FADE_MILLISECONDS = 900;
const ZOOM = "scale(1.2)";

/** The points that slides zoom towards and away from, in turn. */
const FOCUSES = ["20% 25%", "85% 70%", "75% 20%", "15% 80%", "50% 30%"];

const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * @param {Element} parent
 * @param {string} selector
 */
function part(parent, selector) {
  return /** @type {HTMLElement} */ (parent.querySelector(selector));
}

class Slideshow {
  #root;
  #slides;
  #index = 0;
  #playing = false;

  /** The current slide's movement. It is the clock too: the next slide comes when it ends. */
  #movement = new Animation();

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = root;
    this.#slides = [...root.querySelectorAll("figure")];
  }

  start() {
    const root = this.#root;
    const first = part(root, "img");
    if (first.hasAttribute("height")) {
      root.style.setProperty("--shape", `${first.getAttribute("width")} / ${first.getAttribute("height")}`);
    }
    root.classList.add("started");
    part(root, ".slide-controls").hidden = false;
    part(root, ".slide-toggle").addEventListener("click", () => this.#setPlaying(!this.#playing));
    part(root, ".slide-back").addEventListener("click", () => this.#step(-1));
    part(root, ".slide-on").addEventListener("click", () => this.#step(1));
    root.addEventListener("keydown", (event) => this.#press(event));
    stillness.addEventListener("change", () => this.#restart(this.#playing));
    this.#restart(true);
  }

  /** @param {boolean} playing unless the reader has asked for less motion */
  #restart(playing) {
    this.#setPlaying(playing && !stillness.matches);
    this.#show(this.#index);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (!modified && (event.key === "ArrowLeft" || event.key === "ArrowRight")) {
      event.preventDefault();
      const onward = this.#root.matches(":dir(rtl)") ? "ArrowLeft" : "ArrowRight";
      this.#step(event.key === onward ? 1 : -1);
    }
  }

  /**
   * Whoever picks a slide wants to look at it, so this pauses.
   *
   * @param {number} by
   */
  #step(by) {
    this.#setPlaying(false);
    this.#show(this.#index + by);
  }

  /** @param {boolean} playing */
  #setPlaying(playing) {
    this.#playing = playing;
    const toggle = part(this.#root, ".slide-toggle");
    toggle.textContent = toggle.dataset[playing ? "pause" : "play"] ?? "";
    // A screen reader tells of the slides that its user picks, and not of those that come by themselves.
    part(this.#root, ".slides").ariaLive = playing ? "off" : "polite";
    if (playing) {
      this.#movement.play();
    } else {
      this.#movement.pause();
    }
  }

  /** @param {number} wanted counts round from either end */
  #show(wanted) {
    const former = this.#index;
    this.#index = (wanted + this.#slides.length) % this.#slides.length;
    this.#slides.forEach((slide, index) => {
      slide.classList.toggle("current", index === this.#index);
      slide.classList.toggle("former", index === former && index !== this.#index);
      slide.inert = index !== this.#index;
    });
    part(this.#root, ".slide-number").textContent = `${this.#index + 1} / ${this.#slides.length}`;
    const slide = part(this.#root, ".current");
    if (former !== this.#index && !stillness.matches) {
      part(slide, ".slide-frame").animate({ opacity: [0, 1] }, FADE_MILLISECONDS);
    }
    this.#move(part(slide, "img"));
  }

  /** @param {HTMLElement} image */
  #move(image) {
    // The former slide stays as it is while the new one fades in over it.
    this.#movement.onfinish = null;
    this.#movement.pause();
    image.getAnimations().forEach((animation) => animation.cancel());
    image.style.transformOrigin = FOCUSES[this.#index % FOCUSES.length] ?? "";
    const zoom = this.#index % 2 === 0 ? ["scale(1)", ZOOM] : [ZOOM, "scale(1)"];
    const duration = 1000 * Number(this.#root.dataset.seconds ?? USUAL_SECONDS);
    this.#movement = image.animate(stillness.matches ? {} : { transform: zoom }, { duration, fill: "both" });
    this.#movement.onfinish = () => this.#show(this.#index + 1);
    if (!this.#playing) {
      this.#movement.pause();
    }
  }
}

for (const root of document.querySelectorAll(".slideshow:has(figure + figure)")) {
  new Slideshow(/** @type {HTMLElement} */ (root)).start();
}
