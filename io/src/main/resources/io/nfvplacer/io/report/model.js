// The page's data, and what the map shows of it for a choice of plan, case, victim and attack.

const FEW_ATTACKS = 10;

const data = JSON.parse(byId('data').textContent);

const nodes = new Map(data.nodes.map((node, v) => [
  node.id, { ...node, ...data.places[v], name: node.label?.trim() || node.id, degree: 0 },
]));
const namesakes = new Map();
for (const { name } of nodes.values()) namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
for (const node of nodes.values()) {
  node.fullName = node.name === node.id ? node.id : `${node.name} (${node.id})`;
  if (namesakes.get(node.name) > 1) node.name = node.fullName;
}

const links = data.links.filter((link) => link.from !== link.to).map((link) => [nodes.get(link.from), nodes.get(link.to)]);
for (const ends of links) for (const end of ends) end.degree++;

const installed = data.nodes.flatMap((node) =>
  Object.entries(node.installed ?? {}).map(([type, count]) => ({ node: node.id, type, count })));

// A type's letter is its initial or, where initials repeat, its place in the alphabet.
const initials = data.nfvTypes.map((type) => [...type.id][0].toUpperCase());
const useInitials = new Set(initials).size === initials.length && initials.every((letter) => /\p{L}/u.test(letter));
const alphabetic = (n) => (n < 26 ? '' : alphabetic(Math.floor(n / 26) - 1)) + String.fromCharCode(65 + (n % 26));
const types = new Map(data.nfvTypes.map((type, n) => [type.id, { ...type, letter: useInitials ? initials[n] : alphabetic(n) }]));

const hasCoordinates = data.nodes.some((node) => node.latitude !== undefined);
const isGuessed = (node) => hasCoordinates && node.latitude === undefined;
const groups = new Map(Object.entries(data.groups ?? {}));
const attacksById = new Map(data.attacks.map((attack) => [attack.id, attack]));

/** The name of a node, or of a group. */
const nameOf = (id) => (groups.has(id) ? `group ${id}` : nodes.get(id).name);
const membersOf = (id) => groups.get(id) ?? [id];
const countOf = (entries) => sum(entries.map((entry) => entry.count));
const volumeOf = (attacks) => sum(attacks.map((attack) => attack.volume));
const rankOf = (attack) => attack.priority ?? Number.MAX_SAFE_INTEGER;
const attacksOn = (plan, victim) => plan.attacks.filter((attack) => victim === undefined || attack.target === victim);
const leakOf = (plan, attacks) => sum(attacks.map(({ id }) => plan.leaks?.get(id) ?? 0));
const sharesByVictim = (role) => totals(role.shares, ([id]) => attacksById.get(id).target, ([, share]) => share);

/** Sorts sets of attacks: those with trouble first, and then by priority, by leak and by volume. */
function worstFirst(plan, sets) {
  const troubled = new Set([...plan.blamed, ...plan.cutOff]);
  return sets
    .map((attacks) => ({ attacks, leak: leakOf(plan, attacks), volume: volumeOf(attacks), rank: -greatest(attacks.map((one) => -rankOf(one))) }))
    .map((set) => ({ ...set, isBad: set.leak > 0 || set.attacks.some(({ id }) => troubled.has(id)) }))
    .sort((a, b) => b.isBad - a.isBad || a.rank - b.rank || b.leak - a.leak || b.volume - a.volume)
    .map((set) => set.attacks);
}

const victimsIn = (plan) => worstFirst(plan, [...grouped(plan.attacks, (attack) => attack.target).values()]);

/** The scenarios with so many attacks, on several victims, that the reader chooses the victim first. */
const crowdedScenarios = new Set([...grouped(data.attacks, (attack) => attack.scenario)]
  .filter(([, attacks]) => attacks.length > FEW_ATTACKS && attacks.some(({ target }) => target !== attacks[0].target))
  .map(([scenario]) => scenario));
const hasVictimChoice = ({ scenario }) => crowdedScenarios.has(scenario);

/** A failure that changes nothing in a scenario has no case of its own. */
function caseOf({ point, scenario, failed }) {
  const cases = data.plans[point].cases.filter((one) => one.scenario === scenario);
  return cases.find((one) => one.failed === failed) ?? cases.find((one) => one.failed === undefined);
}

/** A plan as it stands in one scenario, with at most one node failed. It has no leaks if they are not known. */
function planIn(state) {
  const one = caseOf(state);
  const attacks = data.attacks.filter((attack) => attack.scenario === state.scenario);
  const cutOff = new Set((data.plans[state.point].unreachable ?? []).map((entry) => entry.attack));
  const plan = {
    ...data.plans[state.point],
    ...one,
    leak: one.leak,
    leaks: one.leaks && new Map(one.leaks.map((entry) => [entry.attack, entry.leak])),
    failed: state.failed,
    filtering: one.filtering.filter((share) => share.capacity > 0 && attacksById.has(share.attack)),
    floodedLinks: (state.failed === undefined && one.floodedLinks) || [],
    attacks,
    cutOff,
    reaching: attacks.filter(({ id }) => !cutOff.has(id)),
  };
  return { ...plan, roles: rolesIn(plan) };
}

/** For each node that plays a part in the plan, that part. */
function rolesIn(plan) {
  const roles = new Map();
  const at = (id) => {
    if (!roles.has(id)) {
      roles.set(id, { node: nodes.get(id), start: [], running: [], stop: [], shares: new Map(), sends: [], receives: [], marks: [] });
    }
    return roles.get(id);
  };
  for (const attack of plan.attacks) for (const id of membersOf(attack.target)) at(id).receives.push(attack);
  for (const attack of plan.attacks) for (const id of membersOf(attack.source)) at(id).sends.push(attack);
  for (const entry of plan.placement) if (entry.count > 0) at(entry.node).start.push(entry);
  for (const entry of plan.unneeded ?? []) if (entry.count > 0) at(entry.node).stop.push(entry);
  for (const entry of plan.installed ?? installed) {
    const stopped = (roles.get(entry.node)?.stop ?? []).filter(({ type }) => type === entry.type);
    const count = entry.count - countOf(stopped);
    if (count > 0) at(entry.node).running.push({ ...entry, count });
  }
  for (const { node, attack, capacity } of plan.filtering) at(node).shares.set(attack, (at(node).shares.get(attack) ?? 0) + capacity);
  for (const mark of plan.marks) at(mark.node).marks.push(mark.message);
  if (plan.failed !== undefined) at(plan.failed).hasFailed = true;
  return roles;
}

function merged(parts) {
  const flows = new Map();
  for (const { from, to, volume } of parts) {
    const key = JSON.stringify([from, to]);
    flows.set(key, { from: nodes.get(from), to: nodes.get(to), volume: volume + (flows.get(key)?.volume ?? 0) });
  }
  return [...flows.values()];
}

/** One attack or, without one, all those on the victim: their routing, and the paths of a conflict. */
function viewOf(plan, victim, attack) {
  const { roles } = plan;
  const ids = new Set((attack ? [attack] : attacksOn(plan, victim)).map(({ id }) => id));
  const isShown = (entry) => ids.has(entry.attack);
  const isPartial = attack !== undefined || victim !== undefined;
  const paths = plan.paths.filter((path) => isShown(path) && (attack || plan.blamed.includes(path.attack)));
  const routing = plan.routing.filter(isShown);
  const unreachable = (plan.unreachable ?? []).filter(isShown);
  const oneWay = merged(unreachable.flatMap((entry) => entry.oneWayLinks.map((link) => ({ ...link, volume: 0 }))));
  const flows = merged(routing.flatMap((route) => route.flows));
  const steps = merged(paths.flatMap((path) => path.nodes.slice(1).map((to, i) => ({ from: path.nodes[i], to, volume: 0 }))));
  const floods = merged(isPartial ? [] : plan.floodedLinks);
  const isTroubled = [...ids].some((id) => plan.blamed.includes(id) || plan.leaks?.get(id) > 0);
  const concerns = (role) => !isPartial || role.hasFailed || [...role.shares.keys()].some((id) => ids.has(id))
    || [...role.sends, ...role.receives].some(({ id }) => ids.has(id)) || (role.marks.length > 0 && isTroubled);
  const involved = new Set([
    ...[...roles.values()].filter(concerns).map((role) => role.node),
    ...[...steps, ...flows, ...oneWay].flatMap((arc) => [arc.from, arc.to]),
  ]);
  return { plan, attack, isPartial, roles, paths, routing, unreachable, steps, flows, oneWay, floods, concerns, involved };
}
