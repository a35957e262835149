// Puts a notebook's decrypted files in the place of their URLs, which the server must never be asked for.

/** @typedef {(path: string) => (() => Promise<ArrayBuffer>) | undefined} Finder gives a private file's reader */

/** Browsers work out other types from the bytes. @type {Record<string, string>} */
const TYPES = { svg: "image/svg+xml", pdf: "application/pdf" };

/** @param {string} url */
function localPath(url) {
  const link = Object.assign(document.createElement("a"), { href: url });
  return link.origin === location.origin ? link.pathname : "";
}

/**
 * Rewrites a page that is not shown yet, and gives the listener that its clicks need.
 * @param {Document} page
 * @param {Finder} find
 */
export async function attach(page, find) {
  /** @param {string} url */
  const reader = (url) => {
    const path = localPath(url);
    return /(\/|\.html)$/.test(path) ? undefined : find(path);
  };
  /** @type {Map<string, Promise<string>>} */
  const opened = new Map();
  /** The URL of the decrypted file, or the same one if it is public. @param {string} url */
  const open = async (url) => {
    const read = reader(url);
    if (!read) return url;
    const path = localPath(url);
    const type = TYPES[path.slice(path.lastIndexOf(".") + 1).toLowerCase()];
    const blob = opened.get(path) ?? read().then((bytes) => URL.createObjectURL(new Blob([bytes], { type })));
    opened.set(path, blob);
    return blob.then(
      (address) => address + new URL(url, location.href).hash,
      () => "data:,",
    );
  };

  /** @type {Promise<void>[]} */
  const work = [];
  for (const [selector, name] of [["[src]", "src"], ["[poster]", "poster"], ["object[data]", "data"], ["link[href]", "href"]]) {
    for (const element of page.querySelectorAll(selector)) {
      work.push(open(element.getAttribute(name) ?? "").then((url) => element.setAttribute(name, url)));
    }
  }
  for (const element of page.querySelectorAll("[srcset]")) {
    const parts = (element.getAttribute("srcset") ?? "").split(/(,?\s+)/);
    const urls = Promise.all(parts.map((part) => (part.includes("/") ? open(part) : part)));
    work.push(urls.then((all) => element.setAttribute("srcset", all.join(""))));
  }
  for (const link of page.querySelectorAll("a[href]")) {
    const url = link.getAttribute("href") ?? "";
    if (!reader(url)) continue;
    link.setAttribute("data-sealed", url);
    link.setAttribute("href", "#");
  }
  await Promise.all(work);

  /** A linked file may be large, so it waits until it is asked for. @param {MouseEvent} event */
  return async (event) => {
    const url = event.target instanceof Element && event.target.closest("[data-sealed]")?.getAttribute("data-sealed");
    if (!url) return;
    event.preventDefault();
    const download = decodeURIComponent(localPath(url).replace(/.*\//, ""));
    Object.assign(document.createElement("a"), { href: await open(url), download }).click();
  };
}
