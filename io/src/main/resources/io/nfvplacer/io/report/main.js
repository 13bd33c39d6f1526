// Connects the controls to the map.

const MOST_MATCHES = 20;
const isFrontier = data.plans[0].cost !== undefined;
const map = new NetworkMap(byId('map'));
const chosen = { plan: Math.floor(data.plans.length / 2), victim: undefined, attack: -1 };
const victims = [...new Set(data.attacks.map((attack) => attack.target))];
const { cases } = data.plans[0];
const scenarios = [...new Set(data.attacks.map((attack) => attack.scenario))];
const failures = [undefined, ...[...nodes.keys()].filter((id) => cases.some((one) => one.failed === id))];
Object.assign(chosen, { scenario: cases[0]?.scenario ?? scenarios[0], failed: cases[0]?.failed });

const shownPlan = () => planIn(data.plans[chosen.plan], chosen.scenario, chosen.failed);

/** The choice of scenario and failure. An audit's leaks stand beside the names. */
function showCases() {
  const option = (name, isChosen, leak) =>
    html('option', isChosen ? { selected: '' } : {}, leak > 0 ? `${name}: leaks ${amount(leak)}` : name);
  const leakOf = (scenario, failed) => leakIn(planIn(data.plans[0], scenario, failed));
  fill(byId('scenario'), scenarios.map((name) => option(name, name === chosen.scenario, leakOf(name, chosen.failed))));
  fill(byId('failure'), failures.map((id) =>
    option(id === undefined ? 'None' : nameOf(id), id === chosen.failed, leakOf(chosen.scenario, id))));
}

function showAttack() {
  const view = viewOf(shownPlan(), chosen.victim, data.attacks[chosen.attack]);
  map.inspect(null);
  map.show(view);
  fill(byId('story'), storyOf(view));
  return view;
}

function showPlan(index) {
  chosen.plan = index;
  fill(byId('attacks'), attackChoices(shownPlan(), chosen.victim, chosen.attack));
  const view = showAttack();
  if (isFrontier) {
    byId('point').selectedIndex = index;
    [...byId('point-plans').children].forEach((plan, p) => { plan.hidden = p !== index; });
    drawCurve(byId('curve'), data.plans, index, showPlan);
  }
  return view;
}

/** A small network stays still, so that attacks are easy to compare. */
const frame = (view) => map.viewport.frame(view.isPartial && nodes.size > FEW_NODES ? [...view.involved] : undefined);

const fullName = (node) => printable(node.fullName);

function matching(query) {
  const wanted = query.trim().toLowerCase();
  const found = wanted ? [...nodes.values()].filter((node) => fullName(node).toLowerCase().includes(wanted)) : [];
  const exact = (node) => [node.id, node.name, fullName(node)].some((name) => name.toLowerCase() === wanted);
  return found.sort((a, b) => exact(b) - exact(a)).slice(0, MOST_MATCHES);
}

function goTo(query) {
  const [node] = matching(query);
  if (!node) return;
  map.viewport.centre(node, 40);
  map.inspect(node);
}

byId('attacks').addEventListener('change', (event) => {
  chosen.attack = Number(event.target.value);
  frame(showAttack());
});
byId('victim').addEventListener('change', ({ target }) => {
  Object.assign(chosen, { victim: victims[target.selectedIndex - 1], attack: -1 });
  frame(showPlan(chosen.plan));
});
byId('scenario').addEventListener('change', ({ target }) => {
  Object.assign(chosen, { scenario: scenarios[target.selectedIndex], attack: -1 });
  showCases();
  frame(showPlan(chosen.plan));
});
byId('failure').addEventListener('change', ({ target }) => {
  chosen.failed = failures[target.selectedIndex];
  showCases();
  frame(showPlan(chosen.plan));
});
byId('find').addEventListener('input', ({ target }) => {
  const found = matching(target.value);
  assign(target, { 'aria-invalid': found.length === 0 && target.value.trim() !== '' });
  fill(byId('matches'), found.map((node) => html('option', { value: fullName(node) })));
});
byId('find').addEventListener('change', ({ target }) => goTo(target.value));
byId('find').addEventListener('keydown', ({ key, target }) => key === 'Enter' && goTo(target.value));
byId('zoom-in').addEventListener('click', () => map.viewport.zoom(ZOOM_STEP));
byId('zoom-out').addEventListener('click', () => map.viewport.zoom(1 / ZOOM_STEP));
byId('fit').addEventListener('click', () => map.viewport.frame());

if (data.attacks.length > FEW_ATTACKS) {
  byId('attacks').classList.add('long');
  byId('victim-choice').hidden = victims.length < 2 || scenarios.length > 1;
  fill(byId('victim'), [
    html('option', {}, `All ${victims.length} victims`),
    victims.map((id) => html('option', {}, `${nameOf(id)}: ${amount(volumeOf(attacksOn(data, id)))}`)),
  ]);
}
if (scenarios.length > 1 || failures.length > 1) {
  byId('scenario-choice').hidden = scenarios.length < 2;
  byId('failure-choice').hidden = failures.length < 2;
  showCases();
}
if (isFrontier) {
  byId('frontier').hidden = false;
  byId('point-choice').hidden = false;
  fill(byId('point'), data.plans.map((point) => html('option', {}, pointName(point))));
  byId('point').addEventListener('change', ({ target }) => showPlan(target.selectedIndex));
  new ResizeObserver(() => drawCurve(byId('curve'), data.plans, chosen.plan, showPlan)).observe(byId('curve'));
}
showPlan(chosen.plan);
