// Which fixtures took the run's time.

const isFixture = (step) => step.kind in STEP_KINDS;

/** Adds up each fixture's own time, without that of fixtures set up within it. */
function fixtureCosts(run) {
  const costs = new Map();
  function visit(step, test, attempt) {
    const within = step.steps.reduce((sum, child) => sum + visit(child, test, attempt), 0);
    if (!isFixture(step)) return within;
    if (!step.boxed) {
      if (!costs.has(step.title)) costs.set(step.title, {name: step.title, times: 0, setup: 0, teardown: 0, slowest: {ms: -1}});
      const cost = costs.get(step.title);
      const ms = Math.max(0, step.durationMs - within);
      cost[step.kind] += ms;
      cost.times += step.kind === 'setup' ? 1 : 0;
      if (ms > cost.slowest.ms) cost.slowest = {ms, test: test.id, attempt};
    }
    return step.durationMs;
  }
  for (const test of run.tests) {
    test.attempts.forEach((attempt, index) => attempt.steps.forEach((step) => visit(step, test, index)));
  }
  return [...costs.values()].map((cost) => ({...cost, total: cost.setup + cost.teardown})).sort((a, b) => b.total - a.total);
}

function fixtureRow({name, times, setup, teardown, total, slowest}, highest) {
  const share = (ms) => h('span', {style: `width: ${percent(ms, highest)}`});
  return h('tr', {},
    h('th', {scope: 'row'}, name),
    h('td', {class: 'share'}, h('div', {class: 'meter'}, share(setup), share(teardown))),
    [duration(total), duration(setup), duration(teardown), times.toLocaleString('en'), duration(total / (times || 1))]
      .map((text) => h('td', {}, text)),
    h('td', {}, h('a', {href: addressOf({test: slowest.test, attempt: slowest.attempt})}, duration(slowest.ms))));
}

function fixturesView(run) {
  const costs = fixtureCosts(run);
  const columns = ['Fixture', 'Share', 'Total', 'Set-up', 'Teardown', 'Times built', 'Each', 'Slowest'];
  return [
    h('h2', {}, 'Costliest fixtures'),
    h('p', {class: 'muted'}, 'Time over all attempts. A costly fixture that is built many times may do with a wider scope.'),
    costs.length === 0 ? h('p', {class: 'empty'}, 'No test used a fixture.') : h('table', {},
      h('thead', {}, h('tr', {}, columns.map((column) => h('th', {scope: 'col'}, column)))),
      h('tbody', {}, costs.map((cost) => fixtureRow(cost, costs[0].total)))),
  ];
}
