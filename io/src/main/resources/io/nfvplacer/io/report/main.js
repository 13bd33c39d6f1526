// Draws the page from the state. A control never draws: it asks for another state.

const MOST_MATCHES = 20;
const map = new NetworkMap(byId('map'));
let state = stateAt(location.hash);

/** Runs a drawing only if its key has changed, so that what stays the same keeps its focus and its open rows. */
function whenChanged(draw) {
  let last;
  return (key, ...rest) => {
    if (JSON.stringify(key) !== last) draw(...rest);
    last = JSON.stringify(key);
  };
}

function drawChoice(id, values, chosen, nameFor) {
  byId(`${id}-choice`).hidden = values.length < 2;
  fill(byId(id), values.map((value) => html('option', {}, nameFor(value))));
  byId(id).selectedIndex = values.indexOf(chosen);
  byId(id).onchange = ({ target }) => choose({ [id]: values[target.selectedIndex], ...(id === 'victim' && { attack: undefined }) });
}

function drawChoices(plan) {
  const withLeak = (name, other) => {
    const one = caseOf({ ...state, ...other });
    return one.leak > 0 ? `${name}: leaks ${one.exact ? '' : 'at most '}${traffic(one.leak)}`
      : one.blamed.length > 0 ? `${name}: conflict` : name;
  };
  const victims = hasVictimChoice(state) || state.victim !== undefined ? victimsIn(plan).map(([{ target }]) => target) : [];
  drawChoice('point', [...data.plans.keys()], state.point, (p) => (isFrontier ? pointName(data.plans[p]) : ''));
  drawChoice('scenario', scenarios, state.scenario, (scenario) => withLeak(scenario ?? 'None', { scenario }));
  drawChoice('failed', failures, state.failed, (failed) => withLeak(failed === undefined ? 'None' : nameOf(failed), { failed }));
  drawChoice('victim', [undefined, ...victims], state.victim, (id) => (id === undefined ? 'All victims' : nameOf(id)));
}

const drawList = whenChanged((plan) => {
  const byVictims = hasVictimChoice(state) && state.victim === undefined && state.attack === undefined;
  byId('list-name').textContent = byVictims ? 'Victims' : 'Attacks';
  byId('attacks').classList.toggle('long', plan.attacks.length > FEW_ATTACKS);
  fill(byId('attacks'), byVictims ? victimChoices(plan, (victim) => { choose({ victim }); byId('victim').focus(); })
    : attackChoices(plan, state.victim));
});
const drawTables = whenChanged((plan) => fill(byId('case-tables'), caseTables(plan, state)));
const drawFrontier = () => drawCurve(byId('curve'), data.plans, state.point, (point) => choose({ point }));

/** A small network stays still, so that attacks are easy to compare. */
const frame = whenChanged((view) => map.viewport.frame(view.isPartial && nodes.size > FEW_NODES ? [...view.involved] : undefined));

function draw() {
  const { point, scenario, failed, victim, attack } = state;
  const plan = planIn(state);
  const view = viewOf(plan, victim, attacksById.get(attack));
  drawChoices(plan);
  drawList([point, scenario, failed, victim, hasVictimChoice(state) && (victim ?? attack) === undefined], plan);
  for (const radio of byId('attacks').querySelectorAll('input')) radio.checked = radio.value === (attack ?? '');
  fill(byId('story'), storyOf(view, caseName(state)));
  map.inspect(null);
  map.show(view);
  frame([scenario, failed, victim, attack], view);
  drawTables([point, scenario, failed], plan);
  if (isFrontier) drawFrontier();
}

function choose(change) {
  state = settled({ ...state, ...change });
  draw();
  history.replaceState(null, '', addressOf(state));
}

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

window.addEventListener('hashchange', () => {
  state = stateAt(location.hash);
  draw();
});
// After Back, a browser may put old values into the controls.
window.addEventListener('pageshow', draw);
byId('case-tables').addEventListener('click', ({ target }) => target.closest('a') && byId('map').scrollIntoView({ block: 'end' }));
byId('attacks').addEventListener('change', ({ target }) => choose({ attack: target.value }));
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

byId('frontier').hidden = !isFrontier;
if (isFrontier) new ResizeObserver(drawFrontier).observe(byId('curve'));
draw();
