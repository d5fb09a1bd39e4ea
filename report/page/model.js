// The data that report/page.c embeds, unpacked into objects. The page's scripts share one scope.
"use strict";

/**
 * A fact's row starts with the index, in `sets`, of the types in which it holds.
 * @typedef {[line: number, name: string, description: string, constraint: string]} PackedPart
 * @typedef {[line: number, name: string, description: string, constraint: string, path: string,
 *   parts: Record<string, PackedPart>]} PackedNode
 * @typedef {[set: number, kind: string, subject: number, parts: number[], because: number[] | null,
 *   cause: number[]]} PackedFinding
 *
 * @typedef {object} Packed
 * @property {string} file
 * @property {boolean} joint It holds only what all files find together.
 * @property {Record<string, string>} notes How each analysis ended.
 * @property {[selected: boolean, name: string, series: string][]} types
 * @property {string[]} names By variable, and empty where it goes by its number.
 * @property {number[]} options
 * @property {[line: number, name: string, text: string, file: string][]} rules
 * @property {string} list The path of the parts list, if there is one.
 * @property {number} nodeCount
 * @property {Record<string, PackedNode>} nodes
 * @property {PackedFinding[]} findings
 * @property {[set: number, option: number][]} absences
 * @property {[set: number, option: number, degreeIfCut: number][]} vertices
 * @property {[set: number, option: number, other: number][]} edges
 * @property {[set: number, option: number, influence: number][]} influences
 * @property {[set: number, digits: string][]} counts
 * @property {string[]} sets
 *
 * @typedef {{assumptions: string[], products: (Packed | null)[], stop: string,
 *   severalFiles: boolean, version: string}} Run
 * @typedef {{place: string, text: string}} Line A rule or a part, as it is cited.
 * @typedef {{types: number[], because: Line[] | null, cause: string[]}} Reason
 * @typedef {{name: string, path: string, description: string, line: number, constraint: string,
 *   parts: Line[]}} PartsNode
 *
 * @typedef {object} Finding Once for all its types. One without types is judged over all of them.
 * @property {string} kind
 * @property {string} title
 * @property {number} option 0 unless it is about one.
 * @property {PartsNode | null} node
 * @property {Line[]} subjects The rule or the parts that it is about.
 * @property {Reason[]} reasons
 * @property {number[]} types
 *
 * @typedef {object} Product
 * @property {Packed} packed
 * @property {number[]} types Those that were asked about.
 * @property {(set: number) => number[]} typesOf
 * @property {Finding[]} findings
 */

/** @type {Record<string, {label: string, sign: string, meaning: string}>} The gravest first. */
const KINDS = {
  "unsatisfiable": { label: "Cannot be built", sign: "!", meaning: "Types without a valid order" },
  "overlap": { label: "Overlap", sign: "≥", meaning: "An order gets too many parts of a node" },
  "gap": { label: "Gap", sign: "∅", meaning: "An order needs a part of a node, and gets none" },
  "inadmissible": { label: "Never chosen", sign: "×", meaning: "Options that no valid order has" },
  "necessary": { label: "Always chosen", sign: "■", meaning: "Options that every valid order has" },
  "false-optional": {
    label: "Not optional", sign: "□", meaning: "Features that always come with their parent",
  },
  "redundant": { label: "Redundant rule", sign: "=", meaning: "Rules that other rules imply" },
  "superfluous": { label: "Unused part", sign: "○", meaning: "Parts that no order gets" },
  "necessary-part": { label: "Constant part", sign: "●", meaning: "Parts that every order gets" },
};
const PARTS_KINDS = ["overlap", "gap", "superfluous", "necessary-part"];
const ALL_TYPES = -1;

/**
 * @param {string} spelling As report/page_facts.c writes a set.
 * @returns {number[]} Ascending.
 */
function unpackSet(spelling) {
  const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const typesPerDigit = 6;
  const [skipped, digits] = spelling.split(" ");
  const types = [];
  for (let at = 0; at < digits.length; at++) {
    const bits = alphabet.indexOf(digits[at]);
    for (let bit = 0; bit < typesPerDigit; bit++)
      if (bits & (1 << bit))
        types.push((Number(skipped) + at) * typesPerDigit + bit);
  }
  return types;
}

/**
 * The value under the key, which is made first if there is none.
 * @template Key, Value
 * @param {Map<Key, Value>} map
 * @param {Key} key
 * @param {() => Value} make
 * @returns {Value}
 */
function entry(map, key, make) {
  const value = map.get(key) ?? make();
  map.set(key, value);
  return value;
}

/** @type {(packed: Packed, literal: number) => string} */
const nameOf = (packed, literal) =>
  (literal < 0 ? "~" : "") + (packed.names[Math.abs(literal)] || Math.abs(literal));

/** @type {(product: Product, type: number) => string} */
const typeName = (product, type) => product.packed.types[type][1];

/** @type {(rule: Packed["rules"][0]) => Line} */
const unpackRule = ([line, name, text, file]) =>
  ({ place: [file, `line ${line}`, name].filter(Boolean).join(", "), text });

/** @type {(part: PackedPart) => Line} */
const unpackPart = ([line, name, description, constraint]) =>
  ({ place: [`line ${line}`, name, description].filter(Boolean).join(", "), text: constraint });

/** @type {(node: PackedNode) => PartsNode} */
const unpackNode = ([line, name, description, constraint, path, parts]) => ({
  name: name || `(no node, line ${line})`,
  parts: Object.values(parts).map(unpackPart),
  line, description, constraint, path,
});

/**
 * @param {Packed} packed
 * @param {PackedFinding} row
 * @param {Map<number, PartsNode>} nodes Those that were unpacked so far.
 * @returns {Finding} Without its reasons and types.
 */
function newFinding(packed, [, kind, subject, parts], nodes) {
  const blank = { kind, option: 0, node: null, subjects: [], reasons: [], types: [] };
  if (PARTS_KINDS.includes(kind)) {
    const node = entry(nodes, subject, () => unpackNode(packed.nodes[subject]));
    const rows = parts.map(part => packed.nodes[subject][5][part]);
    const title = [node.name, rows.map(([, name]) => name).join(" + ")].filter(Boolean).join(": ");
    return { ...blank, title, node, subjects: rows.map(unpackPart) };
  }
  if (kind === "redundant") {
    const rule = unpackRule(packed.rules[subject]);
    return { ...blank, title: `${rule.place}: ${rule.text}`, subjects: [rule] };
  }
  if (kind === "unsatisfiable")
    return { ...blank, title: packed.types[subject][1] };
  return { ...blank, title: nameOf(packed, subject), option: subject };
}

/** @type {(packed: Packed) => Product} */
function unpackProduct(packed) {
  /** @type {Map<number, number[]>} */
  const sets = new Map();
  /** @type {Product["typesOf"]} */
  const typesOf = set => entry(sets, set, () => unpackSet(packed.sets[set]));
  const rules = packed.rules.map(unpackRule);
  const nodes = new Map();
  /** @type {Map<string, Finding>} */
  const merged = new Map();
  for (const row of packed.findings) {
    const [set, kind, subject, parts, because, cause] = row;
    const key = `${kind} ${subject} ${parts}`;
    entry(merged, key, () => newFinding(packed, row, nodes)).reasons.push({
      types: typesOf(set),
      because: because && because.map(rule => rules[rule]),
      cause: cause.map(literal => nameOf(packed, literal)),
    });
  }
  const findings = [...merged.values()];
  for (const finding of findings) {
    finding.reasons.sort((a, b) => b.types.length - a.types.length);
    finding.types = [...new Set(finding.reasons.flatMap(reason => reason.types))];
  }
  const types = packed.types.flatMap(([selected], type) => (selected ? [type] : []));
  return { packed, types, typesOf, findings };
}

/** @type {(run: Run) => Product[]} */
function unpackRun(run) {
  const all = run.products.flatMap(packed => (packed ? [unpackProduct(packed)] : []));
  const joint = all.filter(product => product.packed.joint).flatMap(product => product.findings);
  // Whether a part is unused takes every file to tell.
  if (run.stop && run.severalFiles)
    all.forEach(product => delete product.packed.notes.parts);
  return all
    .filter(product => !product.packed.joint)
    .map(product => ({ ...product, findings: product.findings.concat(joint) }));
}

/** @type {(types: number[], type: number) => boolean} */
const holdsIn = (types, type) => type === ALL_TYPES || types.length === 0 || types.includes(type);

/** @type {(product: Product, type: number) => Finding[]} */
const findingsIn = (product, type) =>
  product.findings.filter(finding => holdsIn(finding.types, type));

/**
 * The facts that hold in the type, or in any for ALL_TYPES.
 * @template {[number, ...unknown[]]} Row
 * @param {Product} product
 * @param {Row[]} rows
 * @param {number} type
 */
const factsIn = (product, rows, type) => rows.filter(row => holdsIn(product.typesOf(row[0]), type));

/** @type {(product: Product, rows: [number, ...unknown[]][]) => Set<number>} */
const typesAmong = (product, rows) =>
  new Set([...new Set(rows.map(row => row[0]))].flatMap(product.typesOf));

/** @type {(product: Product, analysis: string) => boolean} */
const isDone = (product, analysis) => product.packed.notes[analysis] === "done";
