// The tables of the chosen case: by priority, by victim and by site. A victim's or a site's row opens to its attacks.

/** A column is a heading, what its cell holds for an item, and whether that is a number. Empty columns are left out. */
function tableOf(items, columns, detailsOf) {
  const cells = items.map((item) => columns.map(([, cellOf]) => cellOf(item)));
  const kept = [...columns.keys()].filter((c) => cells.some((row) => row[c]));
  const line = (tag, contents) =>
    html('tr', {}, kept.map((c) => html(tag, columns[c][2] ? { class: 'number' } : {}, contents[c] || '-')));
  const rows = cells.map((contents) => line('td', contents));
  if (detailsOf) rows.forEach((row, r) => letOpen(row, () => detailsOf(items[r])));
  return html('table', {}, html('thead', {}, line('th', columns.map(([heading]) => heading))), html('tbody', {}, rows));
}

/** The details are built only when they are asked for, which keeps thousands of attacks quick. */
function letOpen(row, details) {
  const button = html('button', { 'aria-expanded': false }, [...row.firstChild.childNodes]);
  fill(row.firstChild, [button]);
  button.addEventListener('click', () => {
    const wasOpen = button.getAttribute('aria-expanded') === 'true';
    assign(button, { 'aria-expanded': !wasOpen });
    if (wasOpen) row.nextSibling.remove();
    else row.after(html('tr', { class: 'details' }, html('td', { colspan: row.children.length }, details())));
  });
}

const listOf = (pieces) => pieces.length > 0
  && html('div', {}, pieces.flatMap((piece, i) => [html('span', {}, i + 1 < pieces.length ? `${piece},` : piece), ' ']));

/** The largest amounts by name, and how many more there are. */
function largestOf(amounts, most = Infinity) {
  const ranked = [...amounts].sort((a, b) => b[1] - a[1]).map(([id, volume]) => `${nameOf(id)} (${traffic(volume)})`);
  return listOf(ranked.length > most + 1 ? [...ranked.slice(0, most), `and ${ranked.length - most} more`] : ranked);
}

/** An attack that the worst routing spares may still leak in another, so only weakest paths can call it safe. */
function leakColumn(plan, attacksOf) {
  const cell = (item) => {
    const leak = leakOf(plan, attacksOf(item));
    return leak > 0 ? html('em', {}, traffic(leak)) : plan.routing.length > 0 ? traffic(0) : 'safe';
  };
  return [plan.routing.length > 0 ? 'Leak in the worst routing' : 'Leak', (item) => plan.leaks && cell(item), true];
}

function attackColumns(state) {
  const link = ({ id, target }) =>
    html('a', { href: addressOf({ ...state, victim: hasVictimChoice(state) ? target : undefined, attack: id }), title: 'Show on the map' }, id);
  return [['Attack', link], ['Kind', (attack) => attack.kind], ['Source', (attack) => nameOf(attack.source)]];
}

function byPriority(plan) {
  const levels = [...grouped(plan.reaching, rankOf)].sort(([a], [b]) => a - b).map(([, attacks]) => attacks);
  return levels.length > 1 && tableOf(levels, [
    ['Priority', ([{ priority }]) => String(priority ?? 'none')],
    ['Attacks', (attacks) => String(attacks.length), true],
    ['Volume', (attacks) => traffic(volumeOf(attacks)), true],
    leakColumn(plan, (attacks) => attacks),
  ]);
}

function byVictim(plan, state) {
  const shares = grouped(plan.filtering, (share) => share.attack);
  const sitesOf = (attacks) => totals(attacks.flatMap(({ id }) => shares.get(id) ?? []), (share) => share.node, (share) => share.capacity);
  const victims = worstFirst(plan, [...grouped(plan.reaching, (attack) => JSON.stringify([attack.target, attack.priority])).values()]);
  return victims.length > 0 && tableOf(victims, [
    ['Victim', ([{ target }]) => nameOf(target)],
    ['Priority', ([{ priority }]) => priority !== undefined && String(priority)],
    ['Attacks', (attacks) => String(attacks.length), true],
    ['Volume', (attacks) => traffic(volumeOf(attacks)), true],
    leakColumn(plan, (attacks) => attacks),
    ['Filtered at', (attacks) => largestOf(sitesOf(attacks), MOST_NAMED)],
  ], (attacks) => tableOf(worstFirst(plan, attacks.map((attack) => [attack])).flat(), [
    ...attackColumns(state),
    ['Volume', (attack) => traffic(attack.volume), true],
    leakColumn(plan, (attack) => [attack]),
    ['Filtered at', (attack) => largestOf(sitesOf([attack]))],
  ]));
}

function bySite(plan, state) {
  const nfvs = (entries) => listOf(entries.map((entry) => `${entry.count} × ${entry.type}`));
  const loadOf = (role) => sum([...role.shares.values()]);
  const sites = [...plan.roles.values()]
    .filter((role) => role.start.length + role.running.length + role.stop.length + role.shares.size > 0)
    .sort((a, b) => loadOf(b) - loadOf(a));
  const attacksAt = (role) => [...role.shares].sort((a, b) => b[1] - a[1]).map(([id]) => attacksById.get(id));
  return sites.length > 0 && tableOf(sites, [
    ['Site', (role) => role.node.name],
    ['NFVs to start', (role) => nfvs(role.start)],
    ['Keep running', (role) => nfvs(role.running)],
    ['NFVs to stop', (role) => nfvs(role.stop)],
    ['Filters', (role) => (role.hasFailed ? 'failed' : plan.filtering.length > 0 && traffic(loadOf(role))), true],
    ['For the victims', (role) => largestOf(sharesByVictim(role), MOST_NAMED)],
  ], plan.filtering.length > 0 && ((role) => (role.shares.size === 0 ? 'It filters nothing in this case.' : tableOf(attacksAt(role), [
    ...attackColumns(state),
    ['Victim', (attack) => nameOf(attack.target)],
    ['Volume', (attack) => traffic(attack.volume), true],
    ['Filtered here', (attack) => traffic(role.shares.get(attack.id)), true],
  ]))));
}

function caseTables(plan, state) {
  const section = (id, title, table) => table && html('section', { id, class: 'card table' },
    html('h2', {}, title, caseName(state) && html('small', {}, ` · ${caseName(state)}`)), html('div', { tabindex: 0 }, table));
  return [
    section('by-priority', 'By priority', byPriority(plan)),
    section('by-victim', 'By victim', byVictim(plan, state)),
    section('by-site', 'By site', bySite(plan, state)),
  ];
}
