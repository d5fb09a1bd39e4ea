// The list of findings, and how one opens onto its rules or its cause.
"use strict";

/** @type {(lines: Line[]) => HTMLElement} */
const citation = lines => furnish(element("dl", {}), {}, lines.flatMap(({ place, text }) =>
  [element("dt", {}, place), element("dd", {}, element("code", {}, text))]));

/** @type {(product: Product, types: number[]) => Child} */
function typeList(product, types) {
  const longest = 4;
  const names = () => types.map(type => typeName(product, type)).join(", ");
  if (types.length === 0)
    return element("h4", {}, "Over all types together");
  if (types.length <= longest)
    return element("h4", {}, `In ${names()}`);
  return disclosure([element("h4", {}, `In ${counted(types.length, "type")}`)], () => [names()]);
}

/** @type {(product: Product, reason: Reason, finding: Finding) => HTMLElement} */
function reasonBlock(product, { types, because, cause }, { kind }) {
  const block = element("div", { class: "reason" }, typeList(product, types));
  if (kind === "overlap" || kind === "gap") {
    block.append(cause.length === 0 ? hint("Any valid order shows it.")
      : element("p", {}, "Caused by choosing ", element("code", {}, cause.join(" & "))));
  } else if (!because) {
    block.append(hint("The run ended before this was explained."));
  } else {
    block.append(because.length ? citation(because)
      : hint("No rule is needed: this follows from what the type has, or from what was given."));
  }
  return block;
}

/** @type {(product: Product, state: State, finding: Finding) => Child[]} */
function findingContent(product, state, finding) {
  const { node, option } = finding;
  const needed = node?.constraint
    ? [{ place: "A part is needed when", text: node.constraint }] : [];
  const subjects = node && finding.kind === "gap" ? [...needed, ...node.parts] : finding.subjects;
  const reasons = finding.reasons.filter(reason => holdsIn(reason.types, state.type));
  /** @type {(page: Reason[]) => Child[]} */
  const blocks = page => page.map(reason => reasonBlock(product, reason, finding));
  return [
    subjects.length ? citation(subjects) : null,
    ...(reasons.length > PAGE_SIZE ? [paged(reasons, "reason", blocks)] : blocks(reasons)),
    option ? link(state, { view: "neighbours", option }, "Show its neighbours") : null,
  ];
}

/** @type {(product: Product, types: number[]) => string} */
function extentOf(product, types) {
  if (types.length === 1)
    return typeName(product, types[0]);
  return types.length === 0 || types.length === product.types.length
    ? "all types" : counted(types.length, "type");
}

/** @type {(product: Product, state: State, finding: Finding) => HTMLDetailsElement} */
const findingRow = (product, state, finding) => disclosure([
  badge(finding.kind),
  element("span", { class: "subject" }, finding.title),
  element("span", { class: "extent" }, extentOf(product, finding.types)),
], () => findingContent(product, state, finding));

/** @type {Map<Finding, string>} */
const searchTexts = new Map();

/** @type {(finding: Finding) => string} */
const searchText = finding => entry(searchTexts, finding, () => {
  const { title, node, subjects, reasons } = finding;
  const lines = new Set([...subjects, ...reasons.flatMap(reason => reason.because ?? [])]);
  return [
    title, node?.path, node?.description, ...new Set(reasons.flatMap(reason => reason.cause)),
    ...[...lines].map(({ place, text }) => `${place} ${text}`),
  ].join("\n");
});

/** @type {(product: Product, order: string) => (a: Finding, b: Finding) => number} */
function findingOrder(product, order) {
  const kinds = Object.keys(KINDS);
  /** @type {(finding: Finding) => number} */
  const spread = finding => finding.types.length || product.types.length;
  /** @type {Record<string, (finding: Finding) => number>} */
  const ranks = {
    kind: finding => kinds.indexOf(finding.kind),
    name: () => 0,
    most: finding => -spread(finding),
    fewest: spread,
  };
  return (a, b) => ranks[order](a) - ranks[order](b) || compareNames(a.title, b.title);
}

/** @type {(kinds: string[], chosen: string) => HTMLSelectElement} */
const kindMenu = (kinds, chosen) => menu("kind",
  ["", ...kinds].map(kind => [kind, kind ? KINDS[kind].label : "All kinds"]),
  kinds.includes(chosen) ? chosen : "");

/** @type {View} */
function findingsView(product, state) {
  const search = searchBox("Option, rule, node or part");
  const kind = kindMenu(kindsOf(product), state.kind);
  const order = menu("order",
    [["kind", "Kind"], ["name", "Name"], ["most", "Most types"], ["fewest", "Fewest types"]]);
  const all = findingsIn(product, state.type)
    .filter(finding => !state.option || finding.option === state.option);
  const list = element("div", { class: "rows" });
  keepUpdated([order], () => all.sort(findingOrder(product, order.value)));
  keepUpdated([search, kind, order], () => {
    const matches = matcher(search);
    const shown = all.filter(finding => (!kind.value || finding.kind === kind.value) &&
      (!search.value || matches(searchText(finding))));
    list.replaceChildren(paged(shown, "finding", page => page.map(finding =>
      Object.assign(findingRow(product, state, finding), { open: state.option !== 0 }))));
  });
  return [
    element("h2", {}, "Findings"),
    state.option ? element("p", {}, `Only those about ${nameOf(product.packed, state.option)}. `,
      link(state, { option: 0 }, "Show all")) : null,
    controls(labelled("Search", search), labelled("Kind", kind), labelled("Sort by", order)),
    list,
  ];
}
