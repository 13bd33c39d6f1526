// Connects the controls to the map.

const MOST_MATCHES = 20;
const isFrontier = data.scenes[0].cost !== undefined;
const map = new NetworkMap(byId('map'));
const chosen = { scene: Math.floor(data.scenes.length / 2), attack: -1 };

function showAttack() {
  const view = viewOf(data.scenes[chosen.scene], data.attacks[chosen.attack]);
  map.inspect(null);
  map.show(view);
  fill(byId('story'), storyOf(view));
  return view;
}

function showScene(index) {
  chosen.scene = index;
  fill(byId('attacks'), attackChoices(data.scenes[index], chosen.attack));
  showAttack();
  if (isFrontier) {
    byId('point').selectedIndex = index;
    [...byId('point-plans').children].forEach((plan, p) => { plan.hidden = p !== index; });
    drawCurve(byId('curve'), data.scenes, index, showScene);
  }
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

byId('attacks').addEventListener('change', (event) => {
  chosen.attack = Number(event.target.value);
  const view = showAttack();
  // A small network stays still, so that attacks are easy to compare.
  map.viewport.frame(view.attack && nodes.size > FEW_NODES ? [...view.involved] : undefined);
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

if (isFrontier) {
  byId('frontier').hidden = false;
  byId('point-choice').hidden = false;
  fill(byId('point'), data.scenes.map((point) => html('option', {}, pointName(point))));
  byId('point').addEventListener('change', ({ target }) => showScene(target.selectedIndex));
  new ResizeObserver(() => drawCurve(byId('curve'), data.scenes, chosen.scene, showScene)).observe(byId('curve'));
}
showScene(chosen.scene);
