// A command for the user's shell.
import { html } from "./page.js";

/**
 * A click or the Tab key selects all of it, ready to be copied.
 * @param {string} command
 * @param {string} classes
 * @returns {HTMLElement}
 */
export function commandBox(command, classes = "command") {
  const box = html("code", { class: classes, tabindex: 0, title: "Ctrl+C copies it" }, command);
  box.addEventListener("focus", () => getSelection()?.selectAllChildren(box));
  return box;
}
