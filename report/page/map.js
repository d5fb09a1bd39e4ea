// The map of types against options. Only the cells in sight are painted.
"use strict";

const LONGEST_LABEL = 26;
const LABEL_MARGIN = 8;
const Cell = { FREE: 0, NEVER: 1, ALWAYS: 2, ABSENT: 3, NO_ORDER: 4, UNKNOWN: 5 };

/** In the order of Cell. Small cells have no sign, so the fills also differ in lightness. */
const CELL_LOOKS = [
  { sign: "", fill: "#ffffff", ink: "#000000", meaning: "free" },
  { sign: "×", fill: "#ee9a7c", ink: "#5c1400", meaning: "never chosen" },
  { sign: "■", fill: "#1d4f91", ink: "#ffffff", meaning: "always chosen" },
  { sign: "–", fill: "#e1e4e9", ink: "#49515d", meaning: "not offered" },
  { sign: "!", fill: "#000000", ink: "#ffffff", meaning: "the type cannot be built" },
  { sign: "?", fill: "#a07c12", ink: "#ffffff", meaning: "not known" },
];

/** @type {(product: Product) => Map<number, Uint8Array>} For each option, its Cell in each type. */
function cellsOf(product) {
  const { packed } = product;
  const blank = new Uint8Array(packed.types.length)
    .fill(isDone(product, "check") ? Cell.FREE : Cell.UNKNOWN);
  for (const { kind, types } of product.findings)
    if (kind === "unsatisfiable")
      blank[types[0]] = Cell.NO_ORDER;
  const cells = new Map(packed.options.map(option => [option, blank.slice()]));
  /** @type {(option: number, types: number[], cell: number) => void} */
  const mark = (option, types, cell) => {
    const row = entry(cells, option, () => blank.slice());
    for (const type of types)
      row[type] = cell;
  };
  for (const [set, option] of packed.absences)
    mark(option, product.typesOf(set).filter(type => blank[type] !== Cell.NO_ORDER), Cell.ABSENT);
  for (const { kind, option, types } of product.findings)
    if (kind === "inadmissible" || kind === "necessary")
      mark(option, types, kind === "necessary" ? Cell.ALWAYS : Cell.NEVER);
  return cells;
}

/** A scrolling grid with fixed labels, and a cursor that the keys and the pointer move. */
class Grid {
  /**
   * @param {Product} product
   * @param {State} state
   * @param {[option: number, cells: Uint8Array][]} rows Not empty.
   * @param {number} size Of a cell, in pixels.
   */
  constructor(product, state, rows, size) {
    this.product = product;
    this.state = state;
    this.rows = rows;
    this.types = state.type === ALL_TYPES ? product.types : [state.type];
    this.size = size;
    this.hasLabels = size >= 16;
    this.left = this.roomFor(rows.map(([option]) => nameOf(product.packed, option)));
    this.top = this.roomFor(this.types.map(type => typeName(product, type)));
    this.row = 0;
    this.column = 0;
    this.readout = element("p", { class: "readout", role: "status" });
    this.canvas = element("canvas", {});
    const sheet = element("div", {}, this.canvas);
    sheet.style.width = `${this.left + this.types.length * size}px`;
    sheet.style.height = `${this.top + rows.length * size}px`;
    this.frame = element("div",
      { class: "map", tabindex: "0", role: "application", "aria-label": "Map" }, sheet);
    this.frame.addEventListener("scroll", () => this.paint());
    this.frame.addEventListener("keydown", event => this.press(event));
    this.canvas.addEventListener("mousemove", event => this.point(event));
    this.canvas.addEventListener("click", event => this.point(event) && this.open());
    new ResizeObserver(() => this.paint()).observe(this.frame);
    this.moveTo(0, 0);
  }

  /**
   * @param {string[]} labels
   * @returns {number} Pixels.
   */
  roomFor(labels) {
    const letterWidth = 7;
    const longest = labels.reduce((most, label) => Math.max(most, label.length), 0);
    return this.hasLabels ? letterWidth * Math.min(longest, LONGEST_LABEL) + 3 * LABEL_MARGIN : 0;
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  moveTo(row, column) {
    this.row = Math.max(0, Math.min(this.rows.length - 1, row));
    this.column = Math.max(0, Math.min(this.types.length - 1, column));
    const [option, cells] = this.rows[this.row];
    const type = this.types[this.column];
    this.readout.textContent = `${nameOf(this.product.packed, option)} in ` +
      `${typeName(this.product, type)}: ${CELL_LOOKS[cells[type]].meaning}`;
    this.paint();
  }

  open() {
    const [option, cells] = this.rows[this.row];
    const type = this.types[this.column];
    location.hash = addressOf(this.state,
      { view: "findings", kind: "", type, option: cells[type] === Cell.NO_ORDER ? 0 : option });
  }

  /**
   * @param {MouseEvent} event
   * @returns {boolean} Whether it is over a cell.
   */
  point({ offsetX, offsetY }) {
    if (offsetX < this.left || offsetY < this.top)
      return false;
    this.moveTo(Math.floor((offsetY - this.top + this.frame.scrollTop) / this.size),
      Math.floor((offsetX - this.left + this.frame.scrollLeft) / this.size));
    return true;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { frame, size } = this;
    const page = Math.floor((frame.clientHeight - this.top) / size);
    /** @type {Record<string, [rows: number, columns: number] | undefined>} */
    const steps = {
      ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1],
      PageUp: [-page, 0], PageDown: [page, 0], Home: [0, -Infinity], End: [0, Infinity],
    };
    const step = steps[event.key];
    if (event.key === "Enter")
      this.open();
    if (!step || event.altKey)
      return;
    event.preventDefault();
    this.moveTo(this.row + step[0], this.column + step[1]);
    /** @type {(scrolled: number, index: number, room: number) => number} */
    const reveal = (scrolled, index, room) =>
      Math.min(index * size, Math.max(scrolled, (index + 1) * size - room));
    frame.scrollTop = reveal(frame.scrollTop, this.row, frame.clientHeight - this.top);
    frame.scrollLeft = reveal(frame.scrollLeft, this.column, frame.clientWidth - this.left);
  }

  paint() {
    const { canvas, frame, size } = this;
    const { clientWidth: width, clientHeight: height } = frame;
    canvas.width = width * devicePixelRatio;
    canvas.height = height * devicePixelRatio;
    canvas.style.width = `${width}px`;
    canvas.style.height = `${height}px`;
    const pen = canvas.getContext("2d");
    if (!pen)
      return;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.font = "12px system-ui, sans-serif";
    pen.textBaseline = "middle";

    /** @type {(count: number, scrolled: number, start: number, end: number) => number[][]} */
    const inSight = (count, scrolled, start, end) => {
      const first = Math.floor(scrolled / size);
      const length = Math.min(count - first, Math.ceil((end - start) / size) + 1);
      return Array.from({ length }, (_, i) => [first + i, start + (first + i) * size - scrolled]);
    };
    const rows = inSight(this.rows.length, frame.scrollTop, this.top, height);
    const columns = inSight(this.types.length, frame.scrollLeft, this.left, width);
    this.paintCells(pen, rows, columns);
    if (this.hasLabels)
      this.paintLabels(pen, rows, columns);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number[][]} rows The index and the position of each that is in sight.
   * @param {number[][]} columns
   */
  paintCells(pen, rows, columns) {
    const { size, hasLabels, frame } = this;
    const inner = hasLabels ? size - 1 : size;
    pen.textAlign = "center";
    for (const [row, y] of rows) {
      for (const [column, x] of columns) {
        const { sign, fill, ink } = CELL_LOOKS[this.rows[row][1][this.types[column]]];
        pen.fillStyle = fill;
        pen.fillRect(x, y, inner, inner);
        if (hasLabels && sign) {
          pen.fillStyle = ink;
          pen.fillText(sign, x + inner / 2, y + size / 2);
        }
      }
    }
    pen.lineWidth = 2;
    pen.strokeRect(this.left + this.column * size - frame.scrollLeft,
      this.top + this.row * size - frame.scrollTop, inner, inner);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number[][]} rows
   * @param {number[][]} columns
   */
  paintLabels(pen, rows, columns) {
    const { left, top, size, product, frame } = this;
    pen.fillStyle = "#ffffff";
    pen.fillRect(0, 0, left - 1, frame.clientHeight);
    pen.fillRect(0, 0, frame.clientWidth, top - 1);
    pen.fillStyle = "#1b222c";
    pen.textAlign = "right";
    for (const [row, y] of rows.filter(([, start]) => start + size / 2 >= top)) {
      const name = shortened(nameOf(product.packed, this.rows[row][0]), LONGEST_LABEL);
      pen.fillText(name, left - LABEL_MARGIN, y + size / 2, left - 2 * LABEL_MARGIN);
    }
    pen.textAlign = "left";
    pen.rotate(-Math.PI / 2);
    for (const [column, x] of columns.filter(([, start]) => start + size / 2 >= left)) {
      const name = shortened(typeName(product, this.types[column]), LONGEST_LABEL);
      pen.fillText(name, LABEL_MARGIN - top, x + size / 2, top - 2 * LABEL_MARGIN);
    }
  }
}

/** @type {View} */
function mapView(product, state) {
  const all = [...cellsOf(product)];
  const types = state.type === ALL_TYPES ? product.types : [state.type];
  const search = searchBox("Option");
  const which = menu("which", [["all", "All options"], ["found", "With findings"]]);
  const size = menu("size", [[22, "With names"], [8, "Small"], [2, "Tiny"]]);
  const found = [Cell.NEVER, Cell.ALWAYS];
  const holder = element("div", {});
  keepUpdated([search, which, size], () => {
    const matches = matcher(search);
    const rows = all.filter(([option, cells]) => matches(nameOf(product.packed, option)) &&
      (which.value === "all" || types.some(type => found.includes(cells[type]))));
    const grid = rows.length ? new Grid(product, state, rows, Number(size.value)) : null;
    furnish(holder, {}, grid ? [grid.readout, grid.frame] : [hint("No option matches.")]);
  });
  const legend = CELL_LOOKS.filter((_, cell) => all.some(([, cells]) => cells.includes(cell)))
    .map(({ sign, fill, ink, meaning }) => element("span", {},
      element("span", { class: "swatch", style: `background:${fill};color:${ink}` }, sign),
      meaning));
  return [
    element("h2", {}, "Map of types and options"),
    hint("Arrow keys move over the map. Enter or a click opens a cell's findings."),
    controls(labelled("Search", search), labelled("Show", which), labelled("Cells", size),
      element("div", { class: "legend" }, ...legend)),
    holder,
  ];
}
