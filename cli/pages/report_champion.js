import { html } from "./page.js";

/**
 * @typedef {import("./report_data.js").Ancestor} Ancestor
 * @typedef {import("./report_data.js").Change} Change
 * @typedef {import("./report_data.js").TreeNode} TreeNode
 */

/**
 * A primitive with its numbers on one row, and its parts below it.
 * @param {TreeNode} node
 * @returns {HTMLElement}
 */
export function treeItem(node) {
  /** @type {(shown: TreeNode, sort: string) => string} */
  const classes = (shown, sort) => (shown.isEvolved ? `${sort} evolved` : sort);
  const row = html("div", { class: "row" });
  if (node.role && !node.role.startsWith("[")) row.append(html("span", { class: "role" }, node.role));
  if (node.text) row.append(html("code", { class: classes(node, "name"), title: node.help }, node.text));
  for (const leaf of node.children.filter((child) => child.isLeaf)) {
    const role = leaf.role === "condition" ? "" : html("span", { class: "muted" }, `${leaf.role} `);
    row.append(html("code", { class: classes(leaf, "value") }, role, leaf.text));
  }
  const parts = node.children.filter((child) => !child.isLeaf).map(treeItem);
  return html("li", {}, row, parts.length > 0 ? html("ul", {}, ...parts) : "");
}

/**
 * @param {Change} change
 * @returns {HTMLElement}
 */
function changeLine({ path, before, after }) {
  return html(
    "code",
    { class: "change" },
    html("span", { class: "muted" }, path && `${path} `),
    before && html("del", {}, before),
    before && after && " ",
    after && html("ins", {}, after),
  );
}

/**
 * The first change, which unfolds to all of them.
 * @param {Change[]} changes
 * @returns {HTMLElement | string}
 */
export function changeList(changes) {
  const [first, ...rest] = changes.map(changeLine);
  if (first === undefined) return "";
  const more = html("span", { class: "more muted" }, rest.length > 0 ? `and ${rest.length} more` : "");
  return html("details", { class: "changes" }, html("summary", {}, first, more), ...rest);
}

/**
 * @param {Ancestor} ancestor
 * @returns {HTMLElement}
 */
export function ancestorItem({ id, origin, generation, otherParent, wasChampion, changes }) {
  return html(
    "li",
    { class: wasChampion ? "was-champion" : "" },
    html(
      "p",
      {},
      html("b", {}, `#${id}`),
      otherParent ? ` ${origin} with #${otherParent}` : ` ${origin}`,
      html("span", { class: "muted" }, `${wasChampion ? "champion, " : ""}generation ${generation}`),
    ),
    changeList(changes),
  );
}
