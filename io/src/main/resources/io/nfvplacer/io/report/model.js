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
const nameOf = (id) => nodes.get(id).name;
const countOf = (entries) => sum(entries.map((entry) => entry.count));
const volumeOf = (attacks) => sum(attacks.map((attack) => attack.volume));
const attacksOn = (plan, victim) => plan.attacks.filter((attack) => victim === undefined || attack.target === victim);
const leakIn = (one) => sum(one.routing.map((route) => route.leak));
const caseOf = (plan, scenario, failed) => plan.cases.find((one) => one.scenario === scenario && one.failed === failed);

/** A plan as it stands in one scenario, with at most one node failed. */
function planIn(plan, scenario, failed) {
  const attacks = data.attacks.filter((attack) => attack.scenario === scenario);
  const ids = new Set(attacks.map(({ id }) => id));
  const { filtering, paths, routing } = caseOf(plan, scenario, failed) ?? caseOf(plan, scenario, undefined) ?? plan;
  return { ...plan, attacks, failed, paths, routing, filtering: filtering.filter(({ attack }) => ids.has(attack)) };
}

/** For each node that plays a part in the plan, that part. */
function rolesIn(plan) {
  const roles = new Map();
  const at = (id) => {
    if (!roles.has(id)) {
      roles.set(id, { node: nodes.get(id), start: [], running: [], stop: [], shares: new Map(), sends: [], receives: [], faults: [] });
    }
    return roles.get(id);
  };
  for (const attack of plan.attacks) at(attack.target).receives.push(attack);
  for (const attack of plan.attacks) at(attack.source).sends.push(attack);
  for (const entry of plan.placement) if (entry.count > 0) at(entry.node).start.push(entry);
  for (const entry of plan.unneeded ?? []) if (entry.count > 0) at(entry.node).stop.push(entry);
  for (const entry of plan.installed ?? installed) {
    const stopped = (roles.get(entry.node)?.stop ?? []).filter(({ type }) => type === entry.type);
    const count = entry.count - countOf(stopped);
    if (count > 0) at(entry.node).running.push({ ...entry, count });
  }
  for (const { node, attack, capacity } of plan.filtering) {
    if (capacity > 0) at(node).shares.set(attack, (at(node).shares.get(attack) ?? 0) + capacity);
  }
  for (const fault of plan.faults) at(fault.node).faults.push(fault.message);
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
  const roles = rolesIn(plan);
  const ids = new Set((attack ? [attack] : attacksOn(plan, victim)).map(({ id }) => id));
  const isShown = (entry) => ids.has(entry.attack);
  const isPartial = attack !== undefined || victim !== undefined;
  const paths = plan.paths.filter((path) => isShown(path) && (attack || plan.blamed.includes(path.attack)));
  const routing = plan.routing.filter(isShown);
  const unreachable = (plan.unreachable ?? []).filter(isShown);
  const oneWay = merged(unreachable.flatMap((entry) => entry.oneWayLinks.map((link) => ({ ...link, volume: 0 }))));
  const flows = merged(routing.flatMap((route) => route.flows));
  const steps = merged(paths.flatMap((path) => path.nodes.slice(1).map((to, i) => ({ from: path.nodes[i], to, volume: 0 }))));
  const isBlamed = plan.blamed.some((id) => ids.has(id));
  const concerns = (role) => !isPartial || role.hasFailed || [...role.shares.keys()].some((id) => ids.has(id))
    || [...role.sends, ...role.receives].some(({ id }) => ids.has(id)) || (role.faults.length > 0 && isBlamed);
  const involved = new Set([
    ...[...roles.values()].filter(concerns).map((role) => role.node),
    ...[...steps, ...flows, ...oneWay].flatMap((arc) => [arc.from, arc.to]),
  ]);
  return { plan, attack, isPartial, roles, paths, routing, unreachable, steps, flows, oneWay, concerns, involved };
}
