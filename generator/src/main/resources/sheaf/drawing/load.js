// Loads the files that lie beside this one.

/**
 * Adds a classic script or a style sheet to the page, and waits for it.
 * @param {string} name
 */
export function load(name) {
  const url = new URL(name, import.meta.url).href;
  const element = name.endsWith(".css")
    ? Object.assign(document.createElement("link"), { rel: "stylesheet", href: url })
    : Object.assign(document.createElement("script"), { src: url });
  return new Promise((resolve, reject) => {
    element.addEventListener("load", resolve);
    element.addEventListener("error", () => reject(new Error(`${url} could not be loaded`)));
    document.head.append(element);
  });
}
