// Draws a view in screen coordinates, so that symbols and labels keep their size at any zoom. All links are one path
// and all plain nodes another, which keeps thousands of them smooth.

const FEW_NODES = 80;
const MOST_PLAIN_LABELS = 400;
const MOST_FULL_SIZE = 150;
const MOST_IDLE = 30;
const PIXELS_PER_SYMBOL = 6000;

const linePath = (segments) => segments.map((ends) => `M${ends.map((value) => value.toFixed(1)).join(' ')}`).join('');

function arrowPath([x1, y1, x2, y2], size) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (length < 5 * size) return '';
  const [dx, dy] = [((x2 - x1) / length) * size, ((y2 - y1) / length) * size];
  const [x, y] = [x1 + 0.58 * (x2 - x1), y1 + 0.58 * (y2 - y1)];
  return `M${x + dx} ${y + dy}L${x - dx - 0.8 * dy} ${y - dy + 0.8 * dx}L${x - dx + 0.8 * dy} ${y - dy - 0.8 * dx}z`;
}

class NetworkMap {
  constructor(element) {
    Object.assign(this, { element, inspected: null, byDegree: [...nodes.values()].sort((a, b) => b.degree - a.degree) });
    this.viewport = new Viewport(element, () => this.#draw());
    element.addEventListener('pointermove', (event) => this.inspect(event.buttons ? null : this.#nodeAt(event)));
    element.addEventListener('click', (event) => this.inspect(this.#nodeAt(event)));
    element.addEventListener('pointerleave', (event) => event.pointerType === 'mouse' && this.inspect(null));
    element.addEventListener('focusout', () => this.inspect(null));
    window.addEventListener('keydown', (event) => event.key === 'Escape' && this.inspect(null));
  }

  show(view) {
    const roles = [...view.roles.values()].filter((role) => view.roles.size <= MOST_IDLE || view.concerns(role));
    const largestCapacity = greatest([...view.roles.values()].map(shownCapacity));
    const largestRadius = nodes.size > FEW_NODES ? 16 : 21;
    this.view = view;
    // Victims come first, then sources: in this order the labels get their places.
    this.markers = new Map(roles.map((role) => {
      const symbol = symbolOf(role, largestCapacity, largestRadius);
      const element = svg('g', {
        class: view.concerns(role) ? 'marker' : 'marker idle',
        tabindex: view.concerns(role) ? 0 : -1,
        role: 'img',
        'aria-label': printable(role.node.name),
      }, symbol.parts);
      return [role.node, { role, element, ...symbol }];
    }));
    // Later ones lie on top: those that concern the attack, victims, sources, and otherwise the small.
    const rank = ({ role }) => 4 * view.concerns(role) + 2 * (role.receives.length > 0) + (role.sends.length > 0);
    const markers = [...this.markers.values()].sort((a, b) => rank(a) - rank(b) || b.reach - a.reach);
    for (const { role, element } of markers) element.addEventListener('focus', () => this.#visit(role.node));
    fill(byId('markers'), markers.map((marker) => marker.element));
    fill(byId('legend'), legendOf(view));
    this.#draw();
  }

  /** Shows the details of a node, or of none. */
  inspect(node) {
    if (node === this.inspected) return;
    this.inspected = node;
    byId('tip').hidden = !node;
    if (node) fill(byId('tip'), nodeDetails(node, this.view.roles.get(node.id)));
    this.#drawTip();
  }

  /** Where a node is drawn. Symbols that would hide each other step aside, and their links follow. */
  #at(node) {
    return this.spots.get(node) ?? this.viewport.at(node);
  }

  #visit(node) {
    if (!this.viewport.sees(node)) this.viewport.centre(node);
    this.inspect(node);
  }

  #nodeAt(event) {
    const [x, y] = this.viewport.pointer(event);
    let best = { node: null, distance: 10 };
    for (const node of this.visible) {
      const at = this.#at(node);
      const distance = Math.hypot(at.x - x, at.y - y) - (at.reach ?? 0);
      if (distance < best.distance) best = { node, distance };
    }
    return best.node;
  }

  /** A link as one segment or, if the way round the back of the globe is shorter, as two that leave the map. */
  #segments(from, to) {
    const [a, b] = [this.#at(from), this.#at(to)];
    if (!data.period || Math.abs(to.x - from.x) <= data.period / 2) return [[a.x, a.y, b.x, b.y]];
    const shift = Math.sign(to.x - from.x) * data.period * this.viewport.scale;
    const [x, y] = [(a.x + b.x - shift) / 2, (a.y + b.y) / 2];
    return [[a.x, a.y, x, y], [x + shift, y, b.x, b.y]];
  }

  #draw() {
    const { viewport } = this;
    this.visible = this.byDegree.filter((node) => viewport.sees(node));
    this.#placeMarkers();
    const space = new LabelSpace(viewport.width, viewport.height);
    const tools = this.element.previousElementSibling;
    space.take({ x: tools.offsetLeft, y: tools.offsetTop, width: tools.offsetWidth, height: tools.offsetHeight });
    this.#drawNetwork(space);
    this.#drawRoutes(space);
    for (const { x, y, reach, above } of this.spots.values()) {
      space.take({ x: x - reach, y: y - above, width: 2 * reach, height: above + reach });
    }
    this.#drawLabels(space);
    this.#drawTip();
  }

  /** Symbols with too little room shrink and drop their text until the user zooms in. Victims stay whole. */
  #placeMarkers() {
    const seen = [...this.markers].filter(([node]) => this.viewport.sees(node));
    const room = (this.viewport.width * this.viewport.height) / PIXELS_PER_SYMBOL;
    const crowded = seen.length > Math.min(MOST_FULL_SIZE, Math.max(MOST_IDLE, room));
    const sizeOf = (role) => (crowded && role.receives.length === 0 ? 0.5 : 1);
    this.spots = new Map(seen.map(([node, { role, reach, above }]) =>
      [node, { ...this.viewport.at(node), reach: reach * sizeOf(role), above: above * sizeOf(role) }]));
    if (seen.length <= 2 * MOST_FULL_SIZE) separate([...this.spots.values()]);
    this.crowded = crowded;
    byId('crowd-hint').hidden = !crowded;
    byId('markers').classList.toggle('crowded', crowded);
    for (const [node, { role, element }] of this.markers) {
      const { x, y } = this.#at(node);
      element.classList.toggle('small', sizeOf(role) < 1);
      assign(element, { transform: `translate(${x} ${y}) scale(${sizeOf(role)})` });
    }
  }

  #drawNetwork(space) {
    const { width, height } = this.viewport;
    const dot = Math.max(2, Math.min(8, 90 / Math.sqrt(this.visible.length + 1), 1 + this.viewport.scale / 4));
    this.element.style.setProperty('--dot-width', dot);
    this.element.style.setProperty('--link-width', Math.max(0.7, dot / 5));
    const segments = links.flatMap(([from, to]) => this.#segments(from, to)).filter(([x1, y1, x2, y2]) =>
      Math.max(x1, x2) >= 0 && Math.min(x1, x2) <= width && Math.max(y1, y2) >= 0 && Math.min(y1, y2) <= height);
    for (const segment of segments) space.cross(segment);
    const points = (guessed) => this.visible.filter((node) => isGuessed(node) === guessed).map((node) => this.#at(node));
    const ring = ({ x, y }) => `M${x} ${y - dot / 2}a${dot / 2} ${dot / 2} 0 1 0 .01 0z`;
    assign(byId('links'), { d: linePath(segments) });
    assign(byId('link-arrows'), { d: data.directed ? segments.map((segment) => arrowPath(segment, 4)).join('') : '' });
    assign(byId('dots'), { d: linePath(points(false).map(({ x, y }) => [x, y, x, y])) });
    assign(byId('guessed'), { d: points(true).map(ring).join('') });
  }

  #drawRoutes(space) {
    const widest = greatest(this.view.flows.map((flow) => flow.volume));
    const flows = this.view.flows.map((flow) => ({
      segments: this.#segments(flow.from, flow.to),
      attributes: { class: 'flow', 'stroke-width': 2 + (6 * flow.volume) / widest },
    }));
    const plain = (arcs, kind) => arcs.map(({ from, to }) => ({ segments: this.#segments(from, to), attributes: { class: kind } }));
    const { floods, steps, oneWay } = this.view;
    const routes = [...plain(floods, 'flooded'), ...flows, ...plain(steps, 'weakest'), ...plain(oneWay, 'one-way')];
    const segments = routes.flatMap((route) => route.segments);
    for (const segment of segments) space.cross(segment);
    fill(byId('routes'), [
      routes.map((route) => svg('path', { d: linePath(route.segments), ...route.attributes })),
      svg('path', { class: 'arrow', d: segments.map((segment) => arrowPath(segment, 6)).join('') }),
    ]);
  }

  #drawLabels(space) {
    const { view, viewport } = this;
    const spot = (node) => ({ reach: 3, ...this.#at(node) });
    const marked = [...this.markers.values()].filter(({ role }) => view.concerns(role) && viewport.sees(role.node));
    const strong = marked.filter(({ role }) => !this.crowded || role.receives.length > 0).map(({ role }) => {
      const share = role.shares.get(view.attack?.id);
      return space.place(shortened(role.node.name) + (share ? ` −${traffic(share)}` : ''), 'strong', spot(role.node));
    });
    const done = new Set(marked.map(({ role }) => role.node));
    const rest = this.visible.filter((node) => !done.has(node));
    const crowded = this.crowded || rest.length > MOST_PLAIN_LABELS;
    const onRoute = rest.filter((node) => view.attack && view.involved.has(node));
    const others = crowded ? [] : rest.filter((node) => !view.attack || !view.involved.has(node));
    for (const { x, y } of (crowded ? onRoute : rest).map(spot)) space.take({ x: x - 3, y: y - 3, width: 6, height: 6 });
    fill(byId('labels'), [
      strong,
      onRoute.map((node) => space.place(shortened(node.name), '', spot(node))),
      view.attack ? view.flows.map((flow) => this.#flowLabel(flow, space)) : [],
      others.map((node) => space.place(shortened(node.name), '', spot(node), rest.length > FEW_NODES ? 3 : Infinity)),
    ]);
  }

  /** A volume is written where it changes, and not again on each link. */
  #flowLabel(flow, space) {
    if (this.view.flows.some((before) => before.to === flow.from && before.volume === flow.volume)) return null;
    const [[x1, y1, x2, y2]] = this.#segments(flow.from, flow.to);
    const middle = { x: (x1 + x2) / 2, y: (y1 + y2) / 2, reach: 3 };
    return Math.hypot(x2 - x1, y2 - y1) > 20 && space.place(traffic(flow.volume), 'amount', middle);
  }

  #drawTip() {
    const { inspected: node, viewport } = this;
    if (!node) {
      assign(byId('halo'), { r: 0 });
      return;
    }
    const { x, y, reach = 4 } = this.#at(node);
    const r = reach + 4;
    assign(byId('halo'), { cx: x, cy: y, r });
    const tip = byId('tip');
    const within = (value, most) => `${Math.max(4, Math.min(most - 4, value))}px`;
    const left = x + r + 8 + tip.offsetWidth < viewport.width ? x + r + 8 : x - r - 8 - tip.offsetWidth;
    tip.style.left = within(left, viewport.width - tip.offsetWidth);
    tip.style.top = within(y - 20, viewport.height - tip.offsetHeight);
  }
}
