// What a text area does not offer itself.

/**
 * Replaces a range as if the author had typed, so that it can be undone.
 * @param {HTMLTextAreaElement} area
 * @param {string} text
 */
export function type(area, text, start = area.selectionStart, end = area.selectionEnd) {
  area.focus();
  area.setSelectionRange(start, end);
  if (!document.execCommand("insertText", false, text)) {
    area.setRangeText(text, start, end, "end");
    area.dispatchEvent(new Event("input"));
  }
}

/**
 * The window's coordinates of the point under a character, measured on a hidden copy.
 * @param {HTMLTextAreaElement} area
 * @param {number} index
 */
export function pointUnder(area, index) {
  const copy = document.createElement("div");
  const style = getComputedStyle(area);
  for (const name of ["font-family", "font-size", "line-height", "padding", "tab-size"]) {
    copy.style.setProperty(name, style.getPropertyValue(name));
  }
  copy.style.cssText += `position: fixed; visibility: hidden; box-sizing: border-box; width: ${area.clientWidth}px;
    white-space: pre-wrap; overflow-wrap: break-word`;
  const mark = document.createElement("span");
  mark.textContent = area.value[index];
  copy.append(area.value.slice(0, index), mark);
  document.body.append(copy);
  const box = area.getBoundingClientRect();
  const point = { x: box.left + mark.offsetLeft, y: box.top + mark.offsetTop + mark.offsetHeight - area.scrollTop };
  copy.remove();
  return point;
}
