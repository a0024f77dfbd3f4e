import { changeList } from "../shared/changes.js";
import { html } from "../shared/page.js";

/** @import { Ancestor, TreeNode } from "./data.js" */

/**
 * A primitive with its numbers on one row, and its parts below it.
 * @param {TreeNode} node
 * @returns {HTMLElement}
 */
export function treeItem(node) {
  /** @type {(shown: TreeNode, sort: string) => string} */
  const classes = (shown, sort) => (shown.is_evolved ? `${sort} evolved` : sort);
  const role = node.role.startsWith("[") ? "" : node.role;
  const head = html(
    "div",
    { class: "head" },
    role && html("span", { class: "role" }, role),
    node.text && html("code", { class: classes(node, "name"), title: node.help }, node.text),
  );
  const values = node.children
    .filter((child) => child.is_leaf)
    .map((leaf) => {
      const label = leaf.role === "condition" ? "" : html("span", { class: "muted" }, `${leaf.role} `);
      return html("code", { class: classes(leaf, "value") }, label, leaf.text);
    });
  let parts = node.children.filter((child) => !child.is_leaf);
  // A list that is its primitive's only part needs no row of its own.
  if (parts.length === 1 && !parts[0].text) parts = parts[0].children;
  return html(
    "li",
    {},
    html("div", { class: "row" }, head, html("div", { class: "values" }, ...values)),
    parts.length > 0 ? html("ul", {}, ...parts.map(treeItem)) : "",
  );
}

/**
 * @param {Ancestor} ancestor
 * @returns {HTMLElement}
 */
export function ancestorItem(ancestor) {
  const { id, origin, generation, other_parent, was_champion, is_ancestor, step_towards, changes } = ancestor;
  const title = is_ancestor ? "champion, " : "champion of another line, ";
  const when = step_towards ? `a step to #${step_towards}` : `generation ${generation}`;
  return html(
    "li",
    { class: was_champion ? "was-champion" : "" },
    html(
      "p",
      {},
      html("b", {}, `#${id}`),
      other_parent ? ` ${origin} with #${other_parent}` : ` ${origin}`,
      html("span", { class: "muted" }, `${was_champion ? title : ""}${when}`),
    ),
    changeList(changes),
  );
}
