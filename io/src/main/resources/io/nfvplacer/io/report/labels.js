// Places labels greedily, the most important first. One that finds no free side of its node is left out.

const LABEL_HEIGHT = 15;
const LONGEST_LABEL = 28;
const CELL = 4;
const SIDES = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]];
const CROSSED = 1;
const TAKEN = 2;

const pen = document.createElement('canvas').getContext('2d');
const fontFamily = getComputedStyle(document.body).fontFamily;

function shortened(name) {
  const letters = [...printable(name)];
  return letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : letters.join('');
}

/** The screen as a grid of cells. A label may lie on a line, if it must, but never on a symbol or another label. */
class LabelSpace {
  constructor(width, height) {
    Object.assign(this, { width, height, columns: Math.ceil(width / CELL) });
    this.cells = new Uint8Array(this.columns * Math.ceil(height / CELL));
  }

  take(box) {
    this.#visit(box, (cell) => { this.cells[cell] = TAKEN; });
  }

  cross([x1, y1, x2, y2]) {
    const steps = Math.min(400, Math.hypot(x2 - x1, y2 - y1) / CELL);
    for (let step = 0; step < steps; step++) {
      const at = { x: x1 + ((x2 - x1) * step) / steps, y: y1 + ((y2 - y1) * step) / steps, width: 0, height: 0 };
      this.#visit(at, (cell) => { this.cells[cell] ||= CROSSED; });
    }
  }

  /** The label beside a symbol that reaches so far to its sides and below, and so far above; or null. */
  place(text, kind, { x, y, reach, above = reach }, mostCrossed = Infinity) {
    pen.font = `${kind ? 700 : 400} ${kind === 'strong' ? 13 : 12}px ${fontFamily}`;
    const { width } = pen.measureText(text);
    let best = null;
    for (const [across, down] of SIDES) {
      const box = {
        x: x - width / 2 + across * (reach + CELL + 1 + width / 2),
        y: y - LABEL_HEIGHT / 2 + down * (across ? reach : (down < 0 ? above : reach) + CELL + 1) + (down * LABEL_HEIGHT) / 2,
        width,
        height: LABEL_HEIGHT,
      };
      const cost = this.#cost(box);
      if (cost < (best?.cost ?? mostCrossed)) best = { box, cost };
      if (cost === 0) break;
    }
    if (!best) return null;
    this.take({ ...best.box, x: best.box.x - CELL, width: width + 2 * CELL });
    return svg('text', { class: kind, x: best.box.x, y: best.box.y + LABEL_HEIGHT / 2 }, text);
  }

  #cost(box) {
    if (box.x < 0 || box.y < 0 || box.x + box.width >= this.width || box.y + box.height >= this.height) return Infinity;
    let cost = 0;
    this.#visit(box, (cell) => { cost += this.cells[cell] === TAKEN ? Infinity : this.cells[cell]; });
    return cost;
  }

  #visit({ x, y, width, height }, action) {
    const lastColumn = Math.floor(Math.min(x + width, this.width - 1) / CELL);
    const lastRow = Math.floor(Math.min(y + height, this.height - 1) / CELL);
    for (let row = Math.max(0, Math.floor(y / CELL)); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.floor(x / CELL)); column <= lastColumn; column++) action(row * this.columns + column);
    }
  }
}
