// A bar for each option: how many others it decides.
"use strict";

/**
 * @typedef {{option: number, sum: number, types: number, least: number, most: number}} Influence
 */

/** @type {(product: Product, type: number) => Influence[]} Where the option can be chosen. */
function influencesIn(product, type) {
  /** @type {Map<number, Influence>} */
  const byOption = new Map();
  for (const [set, option, value] of factsIn(product, product.packed.influences, type)) {
    if (value < 0)
      continue;
    const types = type === ALL_TYPES ? product.typesOf(set).length : 1;
    const influence =
      entry(byOption, option, () => ({ option, sum: 0, types: 0, least: value, most: value }));
    influence.sum += value * types;
    influence.types += types;
    influence.least = Math.min(influence.least, value);
    influence.most = Math.max(influence.most, value);
  }
  return [...byOption.values()].sort((a, b) => meanOf(b) - meanOf(a) || a.option - b.option);
}

/** @type {(influence: Influence) => number} */
const meanOf = ({ sum, types }) => sum / types;

/** @type {View} */
function influenceView(product, state) {
  const all = influencesIn(product, state.type);
  const isMean = state.type === ALL_TYPES && product.types.length > 1;
  const longest = Math.max(1, ...all.slice(0, 1).map(meanOf));
  /** @type {(influence: Influence) => Child[]} */
  const row = influence => {
    const { option, least, most, types } = influence;
    const bar = element("span", { class: "bar" });
    bar.style.width = `${85 * meanOf(influence) / longest}%`;
    const range = least === most ? String(most) : `${least} to ${most}`;
    return [
      link(state, { view: "neighbours", option }, nameOf(product.packed, option)),
      element("span", {}, bar, meanOf(influence).toFixed(isMean ? 1 : 0)),
      ...(isMean ? [`${range} in ${counted(types, "type")}`] : []),
    ];
  };
  const headings = ["Option", "Options that it decides", ...(isMean ? ["Range"] : [])];
  const search = searchBox("Option");
  const chart = element("div", { class: "chart" });
  keepUpdated([search], () => {
    const matches = matcher(search);
    const shown = all.filter(({ option }) => matches(nameOf(product.packed, option)));
    chart.replaceChildren(paged(shown, "option", page => [table(headings, page.map(row))]));
  });
  return [
    element("h2", {}, "Influence"),
    hint("How many other options are forced or forbidden once an option is chosen. " +
      (isMean ? "A bar is the mean over the types in which the option can be chosen."
        : "Options that can never be chosen have no bar.")),
    omission(product, "influence"),
    controls(labelled("Search", search)),
    chart,
  ];
}
