// The first view: totals by kind, what was left out, and a row for each type.
"use strict";

/** @type {Record<string, string>} */
const EARLY_ENDS = {
  steps: "the budget ran out",
  time: "the budget's time ran out, so another run may get further",
  memory: "the memory limit was reached",
};

/**
 * Says what an analysis left out, if anything.
 * @param {Product} product
 * @param {"graph" | "influence" | "count"} analysis
 */
function omission(product, analysis) {
  if (isDone(product, analysis))
    return null;
  const { packed } = product;
  const subject = { graph: "Neighbours", influence: "Influences", count: "Counts of orders" };
  const rows = { graph: packed.vertices, influence: packed.influences, count: packed.counts };
  const reached = typesAmong(product, rows[analysis]).size;
  const cause = EARLY_ENDS[packed.notes[analysis]];
  const several = product.types.length > 1;
  const partly = analysis === "count" ? "" : ", the last perhaps in part";
  const share = several ? `${reached} of ${counted(product.types.length, "type")}${partly}`
    : "only some of the options";
  const extent = reached === 0 ? "are left out" : `cover ${share}`;
  const remedy = `A larger --budget${several ? ", or fewer types with --type," : ""} gives more.`;
  return element("p", { class: "omission" }, `${subject[analysis]} ${extent}: `,
    cause ? `${cause}. ${remedy}` : "the run was cut short.");
}

/** @type {(product: Product, kind: string) => boolean} Whether no finding of it can be missing. */
function isSettled(product, kind) {
  if (PARTS_KINDS.includes(kind))
    return isDone(product, "parts");
  return isDone(product, kind === "redundant" ? kind : "check");
}

/** @type {(product: Product, kind: string, count: number) => string} */
function tally(product, kind, count) {
  if (isSettled(product, kind))
    return numberFormat.format(count);
  return count ? `≥ ${numberFormat.format(count)}` : "?";
}

/** @type {(product: Product) => string[]} Those that are worth a figure, even if it is 0. */
const kindsOf = product => Object.keys(KINDS).filter(kind => {
  if (PARTS_KINDS.includes(kind))
    return product.packed.list !== "";
  return kind !== "false-optional" || product.findings.some(finding => finding.kind === kind);
});

/** @type {(digits: string) => Child} */
function orderCount(digits) {
  const longestPlain = 12;
  const exact = numberFormat.format(BigInt(digits));
  if (digits.length <= longestPlain)
    return exact;
  const [lead, carry] = Number(`${digits[0]}.${digits.slice(1, 4)}`).toExponential(1).split("e");
  const exponent = element("sup", {}, String(digits.length - 1 + Number(carry)));
  return disclosure([element("span", {}, `about ${lead} × 10`, exponent)], () => [exact]);
}

/** @type {(product: Product, state: State) => HTMLElement} */
function typeTable(product, state) {
  const kinds = kindsOf(product)
    .filter(kind => !["unsatisfiable", "superfluous", "necessary-part"].includes(kind));
  const tallies = product.packed.types.map(() => new Map());
  for (const { kind, types } of product.findings)
    for (const type of types)
      tallies[type].set(kind, (tallies[type].get(kind) ?? 0) + 1);
  const counts = new Map();
  for (const [set, digits] of product.packed.counts)
    for (const type of product.typesOf(set))
      counts.set(type, digits);

  /** @type {(type: number) => Child} */
  const orders = type => {
    if (tallies[type].has("unsatisfiable"))
      return link(state, { view: "findings", type, kind: "unsatisfiable" }, badge("unsatisfiable"));
    return counts.has(type) ? orderCount(counts.get(type)) : "not counted";
  };
  /** @type {(type: number) => Child[]} */
  const row = type => [
    element("span", {},
      link(state, { view: "findings", type, kind: "", option: 0 }, typeName(product, type)), " ",
      element("span", { class: "hint" }, product.packed.types[type][2])),
    orders(type),
    ...kinds.map(kind => tally(product, kind, tallies[type].get(kind) ?? 0)),
  ];
  const headings = ["Type", "Valid orders", ...kinds.map(kind => KINDS[kind].label)];
  const types = state.type === ALL_TYPES ? product.types : [state.type];
  return furnish(element("div", {}), { class: "types" },
    [paged(types, "type", page => [table(headings, page.map(row))])]);
}

/** @type {View} */
function overviewView(product, state) {
  const { packed } = product;
  const findings = findingsIn(product, state.type);
  const cards = kindsOf(product).map(kind => {
    const count = findings.filter(finding => finding.kind === kind).length;
    return link(state, { view: "findings", kind, option: 0 },
      element("strong", {}, tally(product, kind, count)), badge(kind),
      element("span", { class: "hint" }, KINDS[kind].meaning));
  });
  const list = packed.list && `, and ${counted(packed.nodeCount, "node")} in ${packed.list}`;
  return [
    element("h2", {}, "Overview"),
    hint(`${counted(product.types.length, "type")}, ${counted(packed.options.length, "option")}` +
      `${list}. A finding that holds in several types counts once.`),
    element("div", { class: "cards" }, ...cards),
    element("h2", {}, "Types"),
    omission(product, "count"), omission(product, "influence"), omission(product, "graph"),
    typeTable(product, state),
  ];
}
