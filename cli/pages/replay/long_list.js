// A list that may have 100,000 items, of which it holds a stretch.
import { formatNumber, html } from "../shared/page.js";

const itemsAtOnce = 2000;

export class LongList {
  /**
   * @param {HTMLElement} element
   * @param {number} count
   * @param {(index: number) => HTMLElement} itemAt
   */
  constructor(element, count, itemAt) {
    this.element = element;
    this.count = count;
    this.itemAt = itemAt;
    this.first = 0;
    /** @type {HTMLElement[]} */
    this.items = [];
    this.#draw(0);
  }

  /**
   * Scrolls to an item, after listing its stretch if need be.
   * @param {number} index
   * @returns {HTMLElement | undefined}
   */
  reveal(index) {
    if (index < this.first || index >= this.first + itemsAtOnce) this.#draw(index - (index % itemsAtOnce));
    const item = this.items.at(index - this.first);
    if (item) this.element.scrollTop = item.offsetTop - this.element.clientHeight / 2;
    return item;
  }

  /**
   * @param {number} first
   * @returns {void}
   */
  #draw(first) {
    const end = Math.min(this.count, first + itemsAtOnce);
    this.first = first;
    this.items = Array.from({ length: end - first }, (_, place) => this.itemAt(first + place));
    /** @type {(count: number, word: string, index: number) => HTMLElement[]} */
    const turner = (count, word, index) => {
      const button = html("button", { class: "turner" }, `${formatNumber(count)} ${word}`);
      button.addEventListener("click", () => this.reveal(index)?.focus());
      return count > 0 ? [html("li", {}, button)] : [];
    };
    this.element.replaceChildren(
      ...turner(first, "earlier", first - 1),
      ...this.items.map((item) => html("li", {}, item)),
      ...turner(this.count - end, "later", end),
    );
  }
}
