// What the reader has chosen, and how the page's address spells it. Every part of the page is drawn from one such state:
// the point of a frontier, the scenario, the failed node, the victim and the attack.

const isFrontier = data.plans[0].cost !== undefined;
const allCases = data.plans[0].cases;
const scenarios = [...new Set(data.attacks.map((attack) => attack.scenario))];
const failures = [undefined, ...[...nodes.keys()].filter((id) => allCases.some((one) => one.failed === id))];

/** The state nearest to a wish. What the page does not know gives way to its first case, with all attacks shown. */
function settled(wish) {
  const scenario = scenarios.includes(wish.scenario) ? wish.scenario : allCases[0].scenario;
  const attacks = data.attacks.filter((attack) => attack.scenario === scenario);
  const victim = attacks.some(({ target }) => target === wish.victim) ? wish.victim : undefined;
  return {
    point: data.plans[wish.point] ? wish.point : Math.floor(data.plans.length / 2),
    scenario,
    failed: failures.includes(wish.failed) ? wish.failed : allCases[0].failed,
    victim,
    attack: attacksOn({ attacks }, victim).some(({ id }) => id === wish.attack) ? wish.attack : undefined,
  };
}

/** An empty "failed" means that nothing has failed, and a missing one that the page may choose. */
function addressOf({ point, scenario, failed, victim, attack }) {
  const parts = {
    point: isFrontier ? point + 1 : undefined,
    scenario: scenarios.length > 1 ? scenario : undefined,
    failed: failures.length > 1 ? failed ?? '' : undefined,
    victim,
    attack,
  };
  return `#${new URLSearchParams(Object.entries(parts).filter(([, value]) => value !== undefined))}`;
}

function stateAt(address) {
  const parts = new URLSearchParams(address.slice(1));
  return settled({
    point: Number(parts.get('point')) - 1,
    scenario: parts.get('scenario'),
    failed: parts.get('failed') === '' ? undefined : parts.get('failed'),
    victim: parts.get('victim'),
    attack: parts.get('attack'),
  });
}

/** The case in words, such as "scenario bank, Milan failed". It is empty if the page has only one. */
function caseName({ point, scenario, failed }) {
  return [
    isFrontier && `plan for ${amount(data.plans[point].cost)}`,
    scenarios.length > 1 && (scenario === undefined ? 'no scenario' : `scenario ${scenario}`),
    failures.length > 1 && `${failed === undefined ? 'nothing' : nameOf(failed)} failed`,
  ].filter(Boolean).join(', ');
}
