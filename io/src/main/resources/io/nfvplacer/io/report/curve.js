// A frontier's curve. It is a staircase: between two points, the plan on the left is the best one known.

/** Round values from 0 that reach the given one. */
function ticksUpTo(most) {
  if (most <= 0) return [0, 1];
  const magnitude = 10 ** Math.floor(Math.log10(most / 5));
  const step = magnitude * [1, 2, 5, 10].find((factor) => 5 * factor * magnitude >= most * (1 - 1e-9));
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, i) => i * step);
}

const pointName = (point) => `cost ${amount(point.cost)}, leak ${traffic(point.leak)}${point.proven ? '' : ' (not proven)'}`;

function drawCurve(element, points, chosen, choose) {
  const costs = ticksUpTo(points.at(-1).cost);
  const leaks = ticksUpTo(points[0].leak);
  const left = 28 + 7 * greatest(leaks.map((leak) => amount(leak).length));
  const [right, top, bottom] = [element.clientWidth - 36, 40, element.clientHeight - 52];
  const x = (cost) => left + ((right - left) * cost) / costs.at(-1);
  const y = (leak) => bottom - ((bottom - top) * leak) / leaks.at(-1);
  const text = (at, anchor, content) => svg('text', { ...at, 'text-anchor': anchor }, content);
  const dots = points.map((point, p) => {
    const dot = svg('circle', {
      cx: x(point.cost), cy: y(point.leak), r: p === chosen ? 8 : 6, class: point.proven ? '' : 'unproven',
      tabindex: 0, role: 'button', 'aria-pressed': p === chosen,
    }, svg('title', {}, pointName(point)));
    dot.addEventListener('click', () => choose(p));
    dot.addEventListener('keydown', (event) => {
      if (event.key !== 'Enter' && event.key !== ' ') return;
      event.preventDefault();
      choose(p);
    });
    return dot;
  });
  const point = points[chosen];
  const onRight = x(point.cost) > right - 7 * pointName(point).length;
  const hadFocus = element.contains(document.activeElement);
  fill(element, [
    svg('path', { class: 'grid', d: leaks.map((leak) => `M${left} ${y(leak)}H${right}`).join('') }),
    leaks.map((leak) => text({ x: left - 12, y: y(leak) }, 'end', amount(leak))),
    costs.map((cost) => text({ x: x(cost), y: bottom + 18 }, 'middle', amount(cost))),
    text({ x: 16, y: 12 }, 'start', 'Worst leak, in Mbps'),
    text({ x: (left + right) / 2, y: bottom + 38 }, 'middle', 'Cost'),
    points.some((each) => !each.proven) && text({ x: right, y: 12 }, 'end', '● proven  ○ not proven'),
    svg('path', { class: 'line', d: `M${left} ${y(points[0].leak)}${points.map((each) => `H${x(each.cost)}V${y(each.leak)}`).join('')}` }),
    dots,
    text({ class: 'note', x: x(point.cost) + (onRight ? -12 : 12), y: y(point.leak) - 16 }, onRight ? 'end' : 'start', pointName(point)),
  ]);
  if (hadFocus) dots[chosen].focus();
}
