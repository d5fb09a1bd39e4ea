// A picture of one option amid those that share a rule with it.
"use strict";

const MOST_DRAWN = 36;

/** @type {(product: Product, type: number) => Map<number, Set<number>>} */
function graphIn(product, type) {
  /** @type {Map<number, Set<number>>} */
  const graph = new Map();
  for (const [, option, other] of factsIn(product, product.packed.edges, type)) {
    entry(graph, option, () => new Set()).add(other);
    entry(graph, other, () => new Set()).add(option);
  }
  return graph;
}

/**
 * Neighbours stand on two arcs at even heights, so that their names never collide.
 * @type {(index: number, count: number, height: number) => {x: number, y: number}}
 */
function placeOf(index, count, height) {
  const onRight = Math.ceil(count / 2);
  const [side, rank, total] =
    index < onRight ? [1, index, onRight] : [-1, index - onRight, count - onRight];
  const rise = (2 * rank + 1) / total - 1;
  return { x: side * (130 + 130 * Math.sqrt(1 - rise * rise)), y: rise * height / 2 };
}

/**
 * @param {Product} product
 * @param {State} state Its option is the centre.
 * @param {Map<number, Set<number>>} graph
 * @param {number[]} drawn
 */
function picture(product, state, graph, drawn) {
  const height = Math.max(220, 15 * drawn.length);
  const places = drawn.map((_, index) => placeOf(index, drawn.length, height));
  const ties = places.flatMap((from, index) => places.slice(0, index)
    .filter((_, other) => graph.get(drawn[index])?.has(drawn[other]))
    .map(to => shape("path", { class: "tie", d: `M${from.x},${from.y} Q0,0 ${to.x},${to.y}` })));
  const spokes = places.map(({ x, y }) => shape("line", { class: "spoke", x2: x, y2: y }));
  const vertices = places.map(({ x, y }, index) => {
    const name = nameOf(product.packed, drawn[index]);
    const label = { x: x + 12 * Math.sign(x), y, "text-anchor": x > 0 ? "start" : "end" };
    return shape("a", { href: addressOf(state, { option: drawn[index] }), "aria-label": name },
      shape("title", {}, name), shape("circle", { cx: x, cy: y, r: 6 }),
      shape("text", label, shortened(name, 30)));
  });
  const name = nameOf(product.packed, state.option);
  const box = `-550 ${-height / 2 - 15} 1100 ${height + 30}`;
  return shape("svg", { viewBox: box, role: "group", "aria-label": `Neighbours of ${name}` },
    ...ties, ...spokes, shape("circle", { class: "centre", r: 11 }),
    shape("text", { class: "centre", y: -26, "text-anchor": "middle" }, shortened(name, 30)),
    ...vertices);
}

/** @type {(product: Product, state: State, graph: Map<number, Set<number>>) => Child[]} */
function neighbourhood(product, state, graph) {
  const name = nameOf(product.packed, state.option);
  const vertices = factsIn(product, product.packed.vertices, state.type)
    .filter(([, option]) => option === state.option);
  if (vertices.length === 0)
    return [hint(isDone(product, "graph") ? `${name} is no option here.`
      : `The neighbours of ${name} were left out.`)];
  const neighbours = [...graph.get(state.option) ?? []].sort((a, b) => a - b);
  const degree = vertices.reduce((most, vertex) => Math.max(most, vertex[2]), neighbours.length);
  const drawn = neighbours.slice(0, MOST_DRAWN);
  /** @type {(page: number[]) => Child[]} */
  const names = page => [element("p", { class: "names" },
    ...page.map(option => link(state, { option }, nameOf(product.packed, option))))];
  return [
    element("p", {}, element("strong", {}, name),
      ` shares a rule with ${counted(degree, "option")}`,
      degree > drawn.length ? `, of which ${drawn.length} are drawn. ` : ". ",
      link(state, { view: "findings", kind: "" }, "Its findings")),
    picture(product, state, graph, drawn),
    degree > neighbours.length ? hint(`The report keeps only ${neighbours.length} of them. ` +
      "autoprove graph --around lists all.") : null,
    neighbours.length > drawn.length ? paged(neighbours, "neighbour", names) : null,
  ];
}

/** @type {View} */
function neighboursView(product, state) {
  const { packed } = product;
  const heading = element("h2", {}, "Neighbours");
  if (packed.options.length === 0)
    return [heading, hint("There are no options.")];
  const graph = graphIn(product, state.type);
  /** @type {(option: number) => number} */
  const degree = option => graph.get(option)?.size ?? 0;
  const option = state.option || packed.options.reduce((a, b) => (degree(b) > degree(a) ? b : a));
  const search = searchBox("Another option");
  const suggestions = element("p", { class: "names", role: "status" });
  keepUpdated([search], () => {
    const matches = matcher(search);
    const found = search.value ? packed.options.filter(one => matches(nameOf(packed, one))) : [];
    found.sort((a, b) => nameOf(packed, a).length - nameOf(packed, b).length);
    furnish(suggestions, {}, search.value && found.length === 0 ? ["No option has that name."]
      : found.slice(0, PAGE_SIZE).map(one => link(state, { option: one }, nameOf(packed, one))));
  });
  return [
    heading,
    hint("Solid lines lead to the options that share a rule with the one in the middle" +
      `${state.type === ALL_TYPES ? ", in any type" : ""}. Dashed lines join those that share ` +
      "a rule with each other. Choose one to put it in the middle."),
    omission(product, "graph"),
    controls(labelled("Search", search)),
    suggestions,
    ...neighbourhood(product, { ...state, option }, graph),
  ];
}
