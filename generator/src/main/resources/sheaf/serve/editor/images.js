// Saves the images that are pasted, dropped or chosen, and types the markup that shows them.

import { call, complain, element, say } from "./screen.js";
import { type } from "./typing.js";

/**
 * @param {HTMLTextAreaElement} area
 * @param {() => string} path
 * @param {import("./preview.js").Preview} preview
 */
export function acceptImages(area, path, preview) {
  /** @param {File[]} files */
  async function add(files) {
    try {
      for (const [index, file] of files.entries()) {
        say("Adding the image…");
        const saved = await call("image.save", { path: path(), name: file.name, data: await base64(file) });
        preview.addImage(encodeURIComponent(saved.path.split("/").pop()), file);
        type(area, (index ? "\n" : "") + saved.markup);
      }
    } catch (error) {
      complain(error);
    }
  }

  /**
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  function take(event, data) {
    const files = [...data?.files ?? []];
    // Text that is copied from a word processor comes with a picture of itself.
    if (!files.length || (data?.types.includes("text/html") && data.types.includes("text/plain") && event.type === "paste")) return;
    event.preventDefault();
    add(files);
  }

  // A phone can neither paste an image into a text area nor drop one.
  const chooser = element("[data-images]", HTMLInputElement);
  element("[name=image]", HTMLButtonElement).onclick = () => chooser.click();
  chooser.onchange = () => {
    add([...chooser.files ?? []]);
    chooser.value = "";
  };
  area.addEventListener("paste", event => take(event, event.clipboardData));
  area.addEventListener("drop", event => take(event, event.dataTransfer));
}

/**
 * @param {Blob} file
 * @returns {Promise<string>}
 */
function base64(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^[^,]*,?/, ""));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
