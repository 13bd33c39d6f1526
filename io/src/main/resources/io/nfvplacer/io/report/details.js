// The words beside the map: the list of victims or attacks, the story of what is chosen, and the details of a node.

const MOST_DETAILS = 6;
const MOST_NAMED = 3;

const pairs = (rows) => html('dl', { class: 'pairs' },
  rows.flatMap(([name, value]) => [html('dt', {}, name), html('dd', {}, value)]));

const atMost = (rows) =>
  (rows.length > MOST_DETAILS ? [...rows.slice(0, MOST_DETAILS), ['…', `${rows.length - MOST_DETAILS} more`]] : rows);

const hint = (text) => html('p', { class: 'hint' }, text);

const largestFirst = (amounts, nameFor) =>
  atMost([...amounts].sort((a, b) => b[1] - a[1]).map(([key, volume]) => [nameFor(key), traffic(volume)]));

function nodeDetails(node, role) {
  const nfvs = (verb, entries) => entries.map((entry) => [verb, `${entry.count} × ${entry.type}`]);
  const ends = (name, attacks, end) => (attacks.length > MOST_DETAILS
    ? [[`${name} of ${attacks.length} attacks`, traffic(volumeOf(attacks))]]
    : attacks.map((attack) => [`${groups.has(attack[end]) ? `Possible ${name.toLowerCase()}` : name} of ${attack.id}`, traffic(attack.volume)]));
  const part = !role ? [] : [
    ends('Source', role.sends, 'source'),
    ends('Victim', role.receives, 'target'),
    [...nfvs('Start', role.start), ...nfvs('Keep running', role.running), ...nfvs('Stop', role.stop)],
    role.shares.size > MOST_DETAILS ? largestFirst(sharesByVictim(role), (victim) => `Filters for ${nameOf(victim)}`)
      : largestFirst(role.shares, (attack) => `Filters of ${attack}`),
  ];
  const equipment = [
    ...atMost([...groups].filter(([, members]) => members.includes(node.id)).map(([name]) => ['Group', name])),
    ...atMost(Object.entries(node.resources ?? {}).map(([resource, size]) => [resource, amount(size)])),
    ...(node.forwardingCapacity === undefined ? [] : [['Forwards', traffic(node.forwardingCapacity)]]),
    ['Links', String(node.degree)],
  ];
  return [
    html('p', {}, html('strong', {}, node.fullName)),
    role?.hasFailed && html('p', { class: 'fault' }, 'Its NFVs have failed. It still forwards.'),
    (role?.marks ?? []).map((message) => html('p', { class: 'fault' }, message)),
    [...part, equipment].filter((rows) => rows.length > 0).map(pairs),
  ];
}

/** What is wrong with some attacks, if anything. */
function remarkOn(plan, attacks) {
  const remark = (attacks.some(({ id }) => plan.blamed.includes(id)) && 'in conflict')
    || (leakOf(plan, attacks) > 0 && `leaks ${traffic(leakOf(plan, attacks))}`)
    || (attacks.some(({ id }) => plan.cutOff.has(id)) && 'no route');
  return remark && html('em', {}, remark);
}

/** A button for each victim, the worst off first. */
function victimChoices(plan, choose) {
  return victimsIn(plan).map((attacks) => {
    const button = html('button', {},
      html('span', {}, html('strong', {}, nameOf(attacks[0].target)), ' ', html('small', {}, counted(attacks.length, 'attack')), ' ',
        remarkOn(plan, attacks)),
      html('span', {}, traffic(volumeOf(attacks.filter(({ id }) => !plan.cutOff.has(id))))));
    button.addEventListener('click', () => choose(attacks[0].target));
    return button;
  });
}

/** The radio buttons. Each one's value is the attack's id, and the empty one stands for all. A long list has the worst first. */
function attackChoices(plan, victim) {
  const choice = (value, ...content) =>
    html('label', {}, html('input', { type: 'radio', name: 'attack', value, autocomplete: 'off' }), content);
  const own = attacksOn(plan, victim);
  const attacks = plan.attacks.length > FEW_ATTACKS ? worstFirst(plan, own.map((attack) => [attack])).flat() : own;
  return [
    choice('', html('strong', {}, `All ${attacks.length > FEW_ATTACKS ? `${attacks.length} ` : ''}attacks`),
      html('span', {}, traffic(volumeOf(attacks.filter(({ id }) => !plan.cutOff.has(id)))))),
    attacks.map((attack) => choice(attack.id,
      html('span', {}, html('strong', {}, attack.id), attack.kind && ` ${attack.kind}`,
        attack.priority !== undefined && ` priority ${attack.priority}`, ' ',
        html('small', {}, `${nameOf(attack.source)} → ${nameOf(attack.target)}`), ' ', remarkOn(plan, [attack])),
      html('span', {}, traffic(attack.volume)))),
  ];
}

function caseStory(plan, name) {
  const outcome = plan.leak === undefined ? plan.notes : [plan.leak === 0 ? 'Nothing gets through.'
    : `${plan.exact ? '' : 'At most '}${traffic(plan.leak)} of ${traffic(volumeOf(plan.reaching))} can get through.`];
  return [
    name && html('p', { id: 'outcome' }, html('strong', {}, `${name[0].toUpperCase()}${name.slice(1)}. `), outcome.join(' ')),
    plan.paths.length + plan.routing.length > 0
      && hint(`Choose an attack to see its filters and its ${plan.routing.length > 0 ? 'worst routing' : 'weakest path'}.`),
    hint('Drag to pan, scroll to zoom, and point at a node for its details. By keyboard: arrows, + and −, and Tab.'),
  ];
}

function storyOf({ plan, attack, paths: [path], routing: [route], unreachable: [cutOff] }, name) {
  if (!attack) return caseStory(plan, name);
  if (cutOff) return [html('p', {}, cutOff.explanation)];
  const filters = [...plan.roles.values()].filter((role) => role.shares.has(attack.id))
    .map((role) => [`Filtered at ${role.node.name}`, traffic(role.shares.get(attack.id))]);
  const members = (verb, end) => groups.has(end) && html('p', {}, `It ${verb} at any of ${groups.get(end).map(nameOf).join(', ')}.`);
  const isPlanned = plan.leak !== undefined;
  return [
    route && html('p', {}, html('strong', {}, 'Worst routing: '),
      route.sent > 0
        ? `it sends ${traffic(route.sent)}, and ${route.leak > 0 ? traffic(route.leak) : 'nothing'} gets through.`
        : 'it sends nothing, because no more would get through if it did.'),
    path && html('p', {}, html('strong', {}, 'Weakest path: '), `${traffic(path.filtered)} of ${traffic(attack.volume)} `
      + `${isPlanned ? 'is' : 'can be'} filtered on ${path.nodes.map(nameOf).join(' → ')}.`),
    filters.length > 0 && pairs(filters),
    members('enters', attack.source),
    members('ends', attack.target),
    plan.blamed.length > 0 && !plan.blamed.includes(attack.id) && hint('This attack is not part of the conflict.'),
    !isPlanned && plan.blamed.length === 0 && plan.notes.map(hint),
    isPlanned && filters.length === 0 && hint('Nothing filters this attack.'),
  ];
}
