// The pieces that views are made of. Users' text only ever becomes a text node, never markup.
"use strict";

/**
 * @typedef {Node | string | null} Child
 *
 * @typedef {object} State What is shown. It lives in the address, so that Back works.
 * @property {string} view
 * @property {number} file
 * @property {number} type
 * @property {number} option 0 for none.
 * @property {string} kind Empty for all.
 *
 * @typedef {(product: Product, state: State) => Child[]} View
 */

const PAGE_SIZE = 40;

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Child} children
 */
const element = (tag, attributes, ...children) =>
  furnish(document.createElement(tag), attributes, children);

/**
 * @param {string} tag Of SVG.
 * @param {Record<string, string | number>} attributes
 * @param {...Child} children
 */
const shape = (tag, attributes, ...children) =>
  furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

/**
 * Sets the attributes, and replaces the children.
 * @template {Element} Target
 * @param {Target} target
 * @param {Record<string, string | number>} attributes
 * @param {Child[]} children
 */
function furnish(target, attributes, children) {
  for (const [name, value] of Object.entries(attributes))
    target.setAttribute(name, String(value));
  target.replaceChildren();
  for (const child of children)
    if (child !== null)
      target.append(child);
  return target;
}

const numberFormat = new Intl.NumberFormat("en");

/** @type {(count: number, noun: string) => string} */
const counted = (count, noun) => `${numberFormat.format(count)} ${noun}${count === 1 ? "" : "s"}`;

/** @type {(text: string, length: number) => string} */
function shortened(text, length) {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

/** @type {(a: string, b: string) => number} */
const compareNames = new Intl.Collator("en", { numeric: true }).compare;

/** @type {(state: State, change: Partial<State>) => string} */
const addressOf = (state, change) =>
  `#${new URLSearchParams(Object.entries({ ...state, ...change }).map(pair => pair.map(String)))}`;

/** @type {(state: State, change: Partial<State>, ...children: Child[]) => HTMLElement} */
const link = (state, change, ...children) =>
  element("a", { href: addressOf(state, change) }, ...children);

/** @type {(text: string) => HTMLElement} */
const hint = text => element("p", { class: "hint" }, text);

/** @type {(kind: string) => HTMLElement} */
const badge = kind => element("span", { class: `badge ${kind}` },
  element("span", { class: "sign", "aria-hidden": "true" }, KINDS[kind].sign), KINDS[kind].label);

/** @type {(label: string, control: HTMLElement) => HTMLElement} */
const labelled = (label, control) => element("label", {}, element("span", {}, label), control);

/** @type {(...children: Child[]) => HTMLElement} */
const controls = (...children) => element("div", { class: "controls" }, ...children);

/**
 * @param {string} id
 * @param {[value: string | number, label: string][]} choices
 * @param {string | number} [chosen]
 */
function menu(id, choices, chosen = choices[0][0]) {
  const select = furnish(element("select", {}), { id },
    choices.map(([value, label]) => element("option", { value: String(value) }, label)));
  select.value = String(chosen);
  return select;
}

/** @type {(placeholder: string) => HTMLInputElement} */
const searchBox = placeholder => element("input", { id: "search", type: "search", placeholder });

/** @type {(box: HTMLInputElement) => (text: string) => boolean} All its words must occur. */
function matcher(box) {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  return text => {
    const lower = text.toLowerCase();
    return words.every(word => lower.includes(word));
  };
}

/** @type {(inputs: HTMLElement[], update: () => void) => void} Now, and after each change. */
function keepUpdated(inputs, update) {
  for (const input of inputs)
    input.addEventListener("input", update);
  update();
}

/** @type {(headings: string[], rows: Child[][]) => HTMLElement} */
const table = (headings, rows) => element("table", {},
  element("thead", {},
    element("tr", {}, ...headings.map(heading => element("th", { scope: "col" }, heading)))),
  element("tbody", {},
    ...rows.map(cells => element("tr", {}, ...cells.map(cell => element("td", {}, cell))))));

/**
 * A list of any length, of which one page exists at a time.
 * @template Item
 * @param {Item[]} items
 * @param {string} noun
 * @param {(page: Item[]) => Child[]} show
 */
function paged(items, noun, show) {
  const lastPage = Math.max(0, Math.ceil(items.length / PAGE_SIZE) - 1);
  const status = element("span", { class: "status", role: "status" });
  const body = element("div", {});
  const previous = element("button", { type: "button" }, "Previous");
  const next = element("button", { type: "button" }, "Next");
  let page = 0;
  /** @param {number} step */
  const turn = step => {
    page = Math.min(lastPage, Math.max(0, page + step));
    status.textContent =
      counted(items.length, noun) + (lastPage ? `, page ${page + 1} of ${lastPage + 1}` : "");
    previous.setAttribute("aria-disabled", String(page === 0));
    next.setAttribute("aria-disabled", String(page === lastPage));
    const shown = items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
    furnish(body, {}, shown.length ? show(shown) : []);
  };
  previous.addEventListener("click", () => turn(-1));
  next.addEventListener("click", () => turn(1));
  turn(0);
  const pager = element("div", { class: "pager" }, status, ...(lastPage ? [previous, next] : []));
  return element("div", {}, pager, body);
}

/**
 * A row that opens. Its content is made when it first does.
 * @type {(summary: Child[], content: () => Child[]) => HTMLDetailsElement}
 */
function disclosure(summary, content) {
  const details = element("details", {}, element("summary", {}, ...summary));
  details.addEventListener("toggle",
    () => details.append(furnish(element("div", {}), { class: "content" }, content())),
    { once: true });
  return details;
}
