// The frame around the views: the choice of file and type, the tabs, and the address.
"use strict";

/** @type {Map<string, [label: string, view: View]>} */
const VIEWS = new Map([
  ["overview", ["Overview", overviewView]],
  ["map", ["Map", mapView]],
  ["findings", ["Findings", findingsView]],
  ["parts", ["Parts", partsView]],
  ["influence", ["Influence", influenceView]],
  ["neighbours", ["Neighbours", neighboursView]],
]);

/** @type {(id: string) => HTMLElement} */
function slot(id) {
  const found = document.getElementById(id);
  if (!found)
    throw new Error(`page.html lacks #${id}`);
  return found;
}

/** @type {(products: Product[]) => State} What does not fit the data gives way to a default. */
function readAddress(products) {
  const fields = new URLSearchParams(location.hash.slice(1));
  /** @type {(name: string, known: number[], otherwise: number) => number} */
  const among = (name, known, otherwise) =>
    known.find(value => String(value) === fields.get(name)) ?? otherwise;
  const file = among("file", [...products.keys()], 0);
  return {
    view: [...VIEWS.keys()].find(view => view === fields.get("view")) ?? "overview",
    file,
    type: among("type", products[file].types, ALL_TYPES),
    option: among("option", products[file].packed.options, 0),
    kind: fields.get("kind") ?? "",
  };
}

/** @type {(products: Product[], state: State) => Child[]} */
function scopeMenus(products, state) {
  const product = products[state.file];
  const files = menu("file", products.map(({ packed }, file) => [file, packed.file]), state.file);
  const types = menu("type", [ALL_TYPES, ...product.types].map(type =>
    [type, type === ALL_TYPES ? "All types" : typeName(product, type)]), state.type);
  files.addEventListener("input", () => {
    location.hash = addressOf(state, { file: Number(files.value), type: ALL_TYPES, option: 0 });
  });
  types.addEventListener("input", () => {
    location.hash = addressOf(state, { type: Number(types.value) });
  });
  return [
    products.length > 1 ? labelled("File", files) : null,
    product.types.length > 1 ? labelled("Type", types) : null,
  ];
}

/** @type {(products: Product[]) => void} */
function render(products) {
  const state = readAddress(products);
  const product = products[state.file];
  document.title = `${product.packed.file}: AutoProve report`;
  slot("title").textContent = product.packed.file;
  furnish(slot("scope"), {}, scopeMenus(products, state));
  slot("tabs").replaceChildren();
  for (const [view, [label, show]] of VIEWS) {
    const tab = link(state, { view, option: 0, kind: "" }, label);
    tab.id = `tab-${view}`;
    slot("tabs").append(tab);
    if (view === state.view) {
      tab.setAttribute("aria-current", "page");
      furnish(slot("view"), {}, show(product, state));
    }
  }
}

/** @type {(products: Product[]) => void} The focus stays on its control, if that is still there. */
function followAddress(products) {
  const focused = document.activeElement?.id ?? "";
  render(products);
  (document.getElementById(focused || "view") ?? slot("view")).focus({ preventScroll: true });
  scrollTo(0, 0);
}

function start() {
  /** @type {Run} */
  const run = JSON.parse(slot("data").textContent ?? "");
  const products = unpackRun(run);
  furnish(slot("notices"), {}, [
    run.stop ? element("p", { class: "notice", role: "alert" },
      element("strong", {}, "Incomplete: "),
      `${run.stop}. What is shown is proved, but findings, types and files may be missing.`) : null,
    ...run.assumptions.map(formula => element("p", { class: "notice" },
      "Only orders with ", element("code", {}, formula), " were considered.")),
  ]);
  slot("footer").textContent = `Written by AutoProve ${run.version}. This file uses no network.`;
  if (products.length === 0)
    return;
  addEventListener("hashchange", () => followAddress(products));
  render(products);
}

start();
