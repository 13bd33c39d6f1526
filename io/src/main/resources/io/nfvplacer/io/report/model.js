// The page's data, and what the map shows of it for a choice of scene and attack.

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
const hasCoordinates = data.nodes.some((node) => node.latitude !== undefined);
const isGuessed = (node) => hasCoordinates && node.latitude === undefined;
const nameOf = (id) => nodes.get(id).name;

/** For each node that plays a part in the scene, that part. */
function rolesIn(scene) {
  const roles = new Map();
  const at = (id) => {
    if (!roles.has(id)) {
      roles.set(id, { node: nodes.get(id), start: [], running: [], shares: new Map(), sends: [], receives: [], troubles: [] });
    }
    return roles.get(id);
  };
  for (const attack of data.attacks) at(attack.target).receives.push(attack);
  for (const attack of data.attacks) at(attack.source).sends.push(attack);
  for (const entry of scene.placement) if (entry.count > 0) at(entry.node).start.push(entry);
  for (const entry of scene.installed ?? installed) if (entry.count > 0) at(entry.node).running.push(entry);
  for (const { node, attack, capacity } of scene.filtering) {
    if (capacity > 0) at(node).shares.set(attack, (at(node).shares.get(attack) ?? 0) + capacity);
  }
  for (const trouble of scene.troubles) at(trouble.node).troubles.push(trouble.message);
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

/** Without an attack it shows them all: their routing, and the paths of a conflict. */
function viewOf(scene, attack) {
  const roles = rolesIn(scene);
  const paths = scene.paths.filter((path) => (attack ? path.attack === attack.id : scene.blamed.includes(path.attack)));
  const routing = scene.routing.filter((route) => !attack || route.attack === attack.id);
  const flows = merged(routing.flatMap((route) => route.flows));
  const steps = merged(paths.flatMap((path) => path.nodes.slice(1).map((to, i) => ({ from: path.nodes[i], to, volume: 0 }))));
  const concerns = (role) => !attack || role.shares.has(attack.id) || role.sends.includes(attack)
    || role.receives.includes(attack) || (role.troubles.length > 0 && scene.blamed.includes(attack.id));
  const involved = new Set([
    ...[...roles.values()].filter(concerns).map((role) => role.node),
    ...[...steps, ...flows].flatMap((arc) => [arc.from, arc.to]),
  ]);
  return { scene, attack, roles, paths, routing, steps, flows, concerns, involved };
}
