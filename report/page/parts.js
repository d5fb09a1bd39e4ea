// The faults of the parts list, node by node.
"use strict";

/** @type {(product: Product, state: State, node: PartsNode, findings: Finding[]) => Child} */
function nodeRow(product, state, node, findings) {
  const tallies = PARTS_KINDS.flatMap(kind => {
    const count = findings.filter(finding => finding.kind === kind).length;
    return count ? [element("span", {}, badge(kind), ` ${count}`)] : [];
  });
  const place = [`Line ${node.line}`, node.description].filter(Boolean).join(": ");
  return disclosure([
    element("span", { class: "subject" }, element("strong", {}, node.name), " ",
      element("span", { class: "hint" }, node.path)),
    ...tallies,
  ], () => [hint(place), ...findings.map(finding => findingRow(product, state, finding))]);
}

/** @type {View} */
function partsView(product, state) {
  const heading = element("h2", {}, "Parts by node");
  if (!product.packed.list)
    return [heading, hint("No parts list was checked. Give one with --parts.")];
  const search = searchBox("Node, path, part or option");
  const kind = kindMenu(PARTS_KINDS, "");
  const all = findingsIn(product, state.type).sort(findingOrder(product, "kind"));
  const list = element("div", { class: "rows" });
  keepUpdated([search, kind], () => {
    const matches = matcher(search);
    /** @type {Map<number, {node: PartsNode, findings: Finding[]}>} By line. */
    const nodes = new Map();
    for (const finding of all) {
      const { node } = finding;
      if (node && (!kind.value || finding.kind === kind.value) && matches(searchText(finding)))
        entry(nodes, node.line, () => ({ node, findings: [] })).findings.push(finding);
    }
    list.replaceChildren(paged([...nodes.values()], "node",
      page => page.map(({ node, findings }) => nodeRow(product, state, node, findings))));
  });
  return [
    heading,
    hint(`Those of the ${counted(product.packed.nodeCount, "node")} in ${product.packed.list} ` +
      "that have findings. Overlaps and gaps come first."),
    controls(labelled("Search", search), labelled("Kind", kind)),
    list,
  ];
}
