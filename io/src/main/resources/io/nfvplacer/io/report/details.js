// The words beside the map: the list of attacks, the story of the chosen one, and the details of a node.

const MOST_DETAILS = 6;

const pairs = (rows) => html('dl', { class: 'pairs' },
  rows.flatMap(([name, value]) => [html('dt', {}, name), html('dd', {}, value)]));

const atMost = (rows) =>
  (rows.length > MOST_DETAILS ? [...rows.slice(0, MOST_DETAILS), ['…', `${rows.length - MOST_DETAILS} more`]] : rows);

function nodeDetails(node, role) {
  const nfvs = (verb, entries) => entries.map((entry) => [verb, `${entry.count} × ${entry.type}`]);
  const part = !role ? [] : [
    atMost(role.sends.map((attack) => [`Source of ${attack.id}`, amount(attack.volume)])),
    atMost(role.receives.map((attack) => [`Victim of ${attack.id}`, amount(attack.volume)])),
    [...nfvs('Start', role.start), ...nfvs('Keep running', role.running), ...nfvs('Stop', role.stop)],
    atMost([...role.shares].sort((a, b) => b[1] - a[1]).map(([attack, share]) => [`Filters of ${attack}`, amount(share)])),
  ];
  const equipment = [
    ...atMost(Object.entries(node.resources ?? {}).map(([resource, size]) => [resource, amount(size)])),
    ...(node.forwardingCapacity === undefined ? [] : [['Forwards', amount(node.forwardingCapacity)]]),
    ['Links', String(node.degree)],
  ];
  return [
    html('p', {}, html('strong', {}, node.fullName)),
    role?.hasFailed && html('p', { class: 'fault' }, 'Its NFVs have failed. It still forwards.'),
    (role?.faults ?? []).map((message) => html('p', { class: 'fault' }, message)),
    [...part, equipment].filter((rows) => rows.length > 0).map(pairs),
  ];
}

/** The radio buttons; each one's value is the attack's position, and -1 stands for all. A long list has the worst first. */
function attackChoices(plan, victim, chosen) {
  const choice = (value, ...content) =>
    html('label', {}, html('input', { type: 'radio', name: 'attack', value, ...(value === chosen && { checked: '' }) }), content);
  const leaks = new Map(plan.routing.map((route) => [route.attack, route.leak]));
  const positions = new Map(data.attacks.map((attack, k) => [attack, k]));
  const unreachable = new Set((plan.unreachable ?? []).map((entry) => entry.attack));
  const leakOf = (attack) => leaks.get(attack.id) ?? 0;
  const remarkOn = (attack) => (unreachable.has(attack.id) && 'no route') || (plan.blamed.includes(attack.id) && 'in conflict')
    || (leakOf(attack) > 0 && `leaks ${amount(leakOf(attack))}`);
  const attacks = attacksOn(plan, victim);
  if (data.attacks.length > FEW_ATTACKS) {
    attacks.sort((a, b) => Boolean(remarkOn(b)) - Boolean(remarkOn(a)) || leakOf(b) - leakOf(a) || b.volume - a.volume);
  }
  return [
    choice(-1, html('strong', {}, `All ${attacks.length > FEW_ATTACKS ? `${attacks.length} ` : ''}attacks`),
      html('span', {}, amount(volumeOf(attacks)))),
    attacks.map((attack) => choice(positions.get(attack),
      html('span', {}, html('strong', {}, attack.id), attack.kind && ` ${attack.kind}`, ' ',
        html('small', {}, `${nameOf(attack.source)} → ${nameOf(attack.target)}`), ' ',
        remarkOn(attack) && html('em', {}, remarkOn(attack))),
      html('span', {}, amount(attack.volume)))),
  ];
}

function storyOf({ plan, attack, roles, paths: [path], routing: [route], unreachable: [cutOff] }) {
  const hint = (text) => html('p', { class: 'hint' }, text);
  if (!attack) {
    return [
      data.attacks.length > 0 && hint(`Choose an attack to see its filters and its ${plan.routing.length > 0 ? 'worst routing' : 'weakest path'}.`),
      hint('Drag to pan, scroll to zoom, and point at a node for its details. By keyboard: arrows, + and −, and Tab.'),
    ];
  }
  if (cutOff) return [html('p', {}, cutOff.explanation)];
  const filters = [...roles.values()].filter((role) => role.shares.has(attack.id))
    .map((role) => [`Filtered at ${role.node.name}`, amount(role.shares.get(attack.id))]);
  return [
    route && html('p', {}, html('strong', {}, 'Worst routing: '),
      route.sent > 0
        ? `it sends ${amount(route.sent)}, and ${route.leak > 0 ? amount(route.leak) : 'nothing'} gets through.`
        : 'it sends nothing, because no more would get through if it did.'),
    path && html('p', {}, html('strong', {}, 'Weakest path: '), `${amount(path.filtered)} of ${amount(attack.volume)} `
      + `${plan.blamed.length > 0 ? 'can be' : 'is'} filtered on ${path.nodes.map(nameOf).join(' → ')}.`),
    filters.length > 0 && pairs(filters),
    plan.blamed.length > 0 && !plan.blamed.includes(attack.id) && hint('This attack is not part of the conflict.'),
    plan.blamed.length === 0 && filters.length === 0 && hint('Nothing filters this attack.'),
  ];
}
