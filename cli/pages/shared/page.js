// What the scripts of all pages share. Text enters a page only as text nodes, never as markup.

/** @typedef {Record<string, string | number>} Attributes */

/**
 * The data that drover put into the page.
 * @returns {unknown}
 */
export function pageData() {
  return JSON.parse(byId("page-data", HTMLElement).textContent ?? "");
}

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} #${id}`);
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 * @returns {T}
 */
function furnish(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function html(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {...(Node | string)} children
 * @returns {SVGElementTagNameMap[Tag]}
 */
export function svg(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * One of the large figures at the head of a page.
 * @param {string} label
 * @param {string} value
 * @param {string} note
 * @returns {HTMLElement}
 */
export function figure(label, value, note) {
  return html(
    "div",
    { class: "figure" },
    html("dt", {}, label),
    html("dd", {}, html("b", {}, value), " ", note),
  );
}

/**
 * With the same digits under every locale.
 * @param {number} value
 * @param {number} decimals
 * @returns {string}
 */
export function formatNumber(value, decimals = 0) {
  return value.toLocaleString("en-US", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/**
 * @param {string} id
 * @param {...(Node | string)} children
 * @returns {void}
 */
export function fill(id, ...children) {
  byId(id, HTMLElement).replaceChildren(...children);
}

/**
 * Hides a card that has nothing to show.
 * @param {string} name
 * @param {unknown[]} items
 * @returns {boolean} Whether it shows.
 */
export function showCard(name, items) {
  byId(`${name}-card`, HTMLElement).hidden = items.length === 0;
  return items.length > 0;
}
