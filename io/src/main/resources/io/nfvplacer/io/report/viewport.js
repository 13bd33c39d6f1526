// Which part of the plane is on the screen, and the gestures and keys that change it.

const MARGIN = 56;
const MOST_PIXELS_PER_LINK = 1200;
const ZOOM_STEP = 1.6;
const PAN_KEYS = new Map([['ArrowLeft', [1, 0]], ['ArrowRight', [-1, 0]], ['ArrowUp', [0, 1]], ['ArrowDown', [0, -1]]]);

class Viewport {
  constructor(element, redraw) {
    Object.assign(this, { element, redraw, framed: [...nodes.values()], moved: false, pending: false });
    this.#measure();
    new ResizeObserver(() => { this.#measure(); this.#changed(); }).observe(element);
    element.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    element.addEventListener('dblclick', (event) => this.zoom(ZOOM_STEP, ...this.pointer(event)));
    element.addEventListener('keydown', (event) => this.#onKey(event));
    element.addEventListener('pointerdown', (event) => this.#drag(event));
  }

  screenX(x) { return this.width / 2 + (x - this.x) * this.scale; }

  screenY(y) { return this.height / 2 + (y - this.y) * this.scale; }

  at(node) { return { x: this.screenX(node.x), y: this.screenY(node.y) }; }

  sees(node) {
    const { x, y } = this.at(node);
    return x >= 0 && y >= 0 && x <= this.width && y <= this.height;
  }

  pointer(event) {
    const { left, top } = this.element.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  /** Shows these nodes as large as they fit, also after a change of size. */
  frame(some = [...nodes.values()]) {
    Object.assign(this, { framed: some, moved: false }, this.#fitting(some));
    this.#changed();
  }

  centre(node, leastScale = 0) {
    Object.assign(this, { x: node.x, y: node.y, scale: Math.max(this.scale, leastScale), moved: true });
    this.#changed();
  }

  /** Keeps the given point of the screen still. Returns whether there was room to zoom. */
  zoom(factor, atX = this.width / 2, atY = this.height / 2) {
    const before = this.scale;
    this.scale = Math.max(this.leastScale, Math.min(MOST_PIXELS_PER_LINK, before * factor));
    const shift = this.scale / before - 1;
    this.#pan((this.width / 2 - atX) * shift, (this.height / 2 - atY) * shift);
    return this.scale !== before;
  }

  #measure() {
    Object.assign(this, { width: this.element.clientWidth, height: this.element.clientHeight });
    this.leastScale = this.#fitting([...nodes.values()]).scale / ZOOM_STEP;
    if (!this.moved) Object.assign(this, this.#fitting(this.framed));
  }

  #fitting(some) {
    const [[left, right], [top, bottom]] = ['x', 'y'].map((axis) => (some.length === 0 ? [0, 0]
      : [-greatest(some.map((node) => -node[axis])), greatest(some.map((node) => node[axis]))]));
    const room = (pixels, extent) => Math.max(MARGIN, pixels - 2 * MARGIN) / Math.max(2, extent);
    const scale = Math.min(room(this.width, right - left), room(this.height - 16, bottom - top));
    return { x: (left + right) / 2, y: (top + bottom) / 2 - 16 / scale, scale };
  }

  #pan(dx, dy) {
    Object.assign(this, { x: this.x - dx / this.scale, y: this.y - dy / this.scale, moved: true });
    this.#changed();
  }

  #changed() {
    if (this.pending) return;
    this.pending = true;
    requestAnimationFrame(() => { this.pending = false; this.redraw(); });
  }

  #onWheel(event) {
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // Once the map cannot shrink, the wheel scrolls the page on to the tables.
    if (this.zoom(Math.exp(-pixels / 400), ...this.pointer(event))) event.preventDefault();
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (PAN_KEYS.has(event.key)) this.#pan(...PAN_KEYS.get(event.key).map((sign) => 60 * sign));
    else if (event.key === '+' || event.key === '=') this.zoom(ZOOM_STEP);
    else if (event.key === '-') this.zoom(1 / ZOOM_STEP);
    else if (event.key === '0') this.frame();
    else return;
    event.preventDefault();
  }

  #drag(start) {
    if (start.button !== 0 || !start.isPrimary) return;
    let last = start;
    const gesture = new AbortController();
    const during = { signal: gesture.signal };
    window.addEventListener('pointermove', (event) => {
      if (!event.isPrimary) return;
      this.#pan(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    }, during);
    for (const end of ['pointerup', 'pointercancel']) window.addEventListener(end, () => gesture.abort(), during);
  }
}
