// The symbols of the map, and their legend. Each role has a shape of its own, so colour is never the only sign.

const triangle = (x, y) => svg('path', { class: 'source', d: `M${x} ${y - 11}l10.5 18h-21z` });
const diamond = (x, y) => svg('path', { class: 'victim', d: `M${x} ${y - 12}l11 12l-11 12l-11 -12z` });
const square = (r) => svg('rect', { class: 'trouble', x: -r, y: -r, width: 2 * r, height: 2 * r, rx: 2 });
const disc = (kind, r, text) => [svg('circle', { class: kind, r }), svg('text', { class: 'count' }, text)];

const countOf = (entries) => sum(entries.map((entry) => entry.count));
const shownCount = (role) => countOf(role.start) || countOf(role.running);

/** A node's symbol around the origin, and the box that it covers. */
function symbolOf(role, largestCount, largestRadius) {
  const count = shownCount(role);
  const text = count > 9999 ? count.toExponential(0) : String(count);
  const radius = count === 0 ? 0
    : Math.max(4 + 3.5 * text.length, 8 + (largestRadius - 8) * Math.sqrt(count / largestCount));
  const badges = [role.sends.length > 0 && triangle, role.receives.length > 0 && diamond].filter(Boolean);
  const lift = radius > 0 ? radius + (role.receives.length > 0 ? 10 : 6) : 0;
  const reach = Math.max(radius, 11 * badges.length, 6) + (role.troubles.length > 0 ? 4 : 0);
  const parts = [
    role.troubles.length > 0 && square(reach),
    role.troubles.length > 0 && count + badges.length === 0 && svg('text', { class: 'count' }, '!'),
    ...(count > 0 ? disc(role.start.length > 0 ? 'filter' : 'running', radius, text) : []),
    ...badges.map((badge, i) => badge(20 * i - 10 * (badges.length - 1), -lift)),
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
  return [
    [data.attacks.length > 0, triangle(0, 1), 'Source'],
    [data.attacks.length > 0, diamond(0, 0), 'Victim'],
    [roles.some((role) => role.start.length > 0), disc('filter', 11, 'n'), 'NFVs to start'],
    [roles.some((role) => role.start.length === 0 && role.running.length > 0), disc('running', 10, 'n'), 'Already running'],
    [roles.some((role) => role.shares.has(view.attack?.id)), svg('text', { class: 'sample' }, '−n'), 'Filtered of this attack'],
    [view.scene.troubles.length > 0, square(9), view.scene.blamed.length > 0 ? 'Out of capacity' : 'Broken constraint'],
    [view.paths.length > 0, stroke({ class: 'weakest' }), 'Weakest path'],
    [view.flows.length > 0, stroke({ class: 'flow', 'stroke-width': 5 }), 'Worst routing, by volume'],
    [data.nodes.some(isGuessed), svg('circle', { class: 'guessed', r: 3.5 }), 'No coordinates'],
  ].filter(([shown]) => shown)
    .map(([, symbol, text]) => html('li', {}, svg('svg', { viewBox: '-13 -12 26 24', 'aria-hidden': true }, symbol), text));
}
