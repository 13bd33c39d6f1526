// The symbols of the map, and their legend. Each role has a shape of its own, so colour is never the only sign.

const triangle = (x, y, kind = '') => svg('path', { class: `source ${kind}`, d: `M${x} ${y - 11}l10.5 18h-21z` });
const diamond = (x, y, kind = '') => svg('path', { class: `victim ${kind}`, d: `M${x} ${y - 12}l11 12l-11 12l-11 -12z` });
const square = (r) => svg('rect', { class: 'trouble', x: -r, y: -r, width: 2 * r, height: 2 * r, rx: 2 });
const cross = (x, y) => svg('path', { class: 'stop', d: `M${x - 6} ${y - 6}l12 12m0 -12l-12 12` });
const slash = (r) => svg('path', { class: 'stop', d: `M${-r} ${r}L${r} ${-r}` });
const disc = (kind, r, text, halfWidth = r) => [
  halfWidth > r ? svg('rect', { class: kind, x: -halfWidth, y: -r, width: 2 * halfWidth, height: 2 * r, rx: r })
    : svg('circle', { class: kind, r }),
  svg('text', { class: 'count' }, text),
];

const MOST_TYPES_IN_SYMBOL = 3;
const shownNfvs = (role) => (role.start.length > 0 ? role.start : role.running);
const shownCapacity = (role) => sum(shownNfvs(role).map(({ type, count }) => count * (types.get(type)?.filteringCapacity ?? 0)));

/** A count such as 12 or, with several types on offer, a mix such as 2S+L. */
function mixOf(entries) {
  const figure = (count) => (count > 9999 ? count.toExponential(0) : String(count));
  if (types.size < 2 || entries.length > MOST_TYPES_IN_SYMBOL) return figure(countOf(entries));
  return entries.map(({ type, count }) => (count > 1 ? figure(count) : '') + (types.get(type)?.letter ?? '?')).join('+');
}

/** A node's symbol around the origin, and the box that it covers. A disc grows with its filtering capacity. */
function symbolOf(role, largestCapacity, largestRadius) {
  const hasDisc = shownNfvs(role).length > 0;
  const text = mixOf(shownNfvs(role));
  const radius = hasDisc ? 7 + (largestRadius - 7) * Math.sqrt(shownCapacity(role) / largestCapacity || 0) : 0;
  const halfWidth = hasDisc ? Math.max(radius, 3 + (types.size < 2 ? 4 : 5.2) * text.length) : 0;
  const endBadge = (shape, attacks, end) => attacks.length > 0
    && ((x, y) => shape(x, y, attacks.every((attack) => groups.has(attack[end])) ? 'member' : ''));
  const badges = [endBadge(triangle, role.sends, 'source'), endBadge(diamond, role.receives, 'target'), role.stop.length > 0 && cross]
    .filter(Boolean);
  const lift = hasDisc ? radius + (role.receives.length > 0 ? 10 : 6) : 0;
  const reach = Math.max(halfWidth, 11 * badges.length, 6) + (role.marks.length > 0 ? 4 : 0);
  const parts = [
    role.marks.length > 0 && square(reach),
    role.marks.length > 0 && !hasDisc && badges.length === 0 && svg('text', { class: 'count' }, '!'),
    ...(hasDisc ? disc(role.start.length > 0 ? 'filter' : 'running', radius, text, halfWidth) : []),
    ...badges.map((badge, i) => badge(20 * i - 10 * (badges.length - 1), -lift)),
    role.hasFailed && slash(Math.max(radius, 9) + 2),
  ];
  return { parts, reach, above: Math.max(reach, badges.length > 0 ? lift + 12 : 0) };
}

/** Pushes overlapping symbols apart. Each spot has a place on the screen and a symbol's extent. */
function separate(spots) {
  for (let round = 0; round < 12; round++) {
    spots.forEach((a, i) => spots.slice(0, i).forEach((b) => {
      const acrossOverlap = a.reach + b.reach + 1 - Math.abs(a.x - b.x);
      const downOverlap = (a.y > b.y ? a.above + b.reach : b.above + a.reach) + 1 - Math.abs(a.y - b.y);
      if (acrossOverlap <= 0 || downOverlap <= 0) return;
      const [axis, overlap] = acrossOverlap < downOverlap ? ['x', acrossOverlap] : ['y', downOverlap];
      const push = (a[axis] > b[axis] ? overlap : -overlap) / 2;
      a[axis] += push;
      b[axis] -= push;
    }));
  }
}

function legendOf(view) {
  const roles = [...view.roles.values()];
  const stroke = (attributes) => svg('path', { d: 'M-12 0h24', ...attributes });
  const used = new Set(roles.flatMap(shownNfvs).map((entry) => entry.type));
  const sample = (text) => svg('text', { class: 'sample' }, text);
  const hasEnd = (end, isGroup) => view.plan.attacks.some((attack) => groups.has(attack[end]) === isGroup);
  const mark = types.size < 2 ? 'n' : '';
  return [
    [hasEnd('source', false), triangle(0, 1), 'Source'],
    [hasEnd('source', true), triangle(0, 1, 'member'), 'Source: any node of a group'],
    [hasEnd('target', false), diamond(0, 0), 'Victim'],
    [hasEnd('target', true), diamond(0, 0, 'member'), 'Victim: any node of a group'],
    [roles.some((role) => role.start.length > 0), disc('filter', 10, mark), 'NFVs to start'],
    [roles.some((role) => role.start.length === 0 && role.running.length > 0), disc('running', 9, mark), 'Keep running'],
    [roles.some((role) => role.stop.length > 0), cross(0, 0), 'Stop'],
    [view.plan.failed !== undefined, slash(9), 'Failed'],
    ...[...types.values()].map((type) =>
      [types.size > 1 && used.has(type.id), sample(type.letter), `${type.id} (${traffic(type.filteringCapacity)})`]),
    [roles.some((role) => role.shares.has(view.attack?.id)), sample('−n'), 'Filtered of this attack'],
    ...[...new Set(view.plan.marks.map(({ legend }) => legend))].map((legend) => [true, square(9), legend]),
    [view.floods.length > 0, stroke({ class: 'flooded' }), 'Can be flooded'],
    [view.paths.length > 0, stroke({ class: 'weakest' }), 'Weakest path'],
    [view.flows.length > 0, stroke({ class: 'flow', 'stroke-width': 5 }), 'Worst routing, by volume'],
    [view.oneWay.length > 0, stroke({ class: 'one-way' }), 'One-way link in the way'],
    [data.nodes.some(isGuessed), svg('circle', { class: 'guessed', r: 3.5 }), 'No coordinates'],
  ].filter(([shown]) => shown)
    .map(([, symbol, text]) => html('li', {}, svg('svg', { viewBox: '-13 -12 26 24', 'aria-hidden': true }, symbol), text));
}
