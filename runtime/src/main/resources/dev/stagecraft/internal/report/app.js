// Puts the views together and keeps them in step with the address.

const VERDICTS = {passed: 'Passed', failed: 'Failed', timedOut: 'Timed out', interrupted: 'Interrupted'};

function showHeader(run) {
  document.title = printable(`${VERDICTS[run.status]} · ${run.title} · Stagecraft report`);
  fill(byId('title'), run.title);
  fill(byId('verdict'), VERDICTS[run.status]).classList.add(run.status === 'passed' ? 'passed' : 'failed');
  fill(byId('facts'), [
    `${count(run.tests.length, 'test')} in ${duration(run.durationMs)}`,
    count(run.workers, 'worker'),
    run.shard && `shard ${run.shard.index}/${run.shard.total}`,
    new Date(run.startTime).toLocaleString(undefined, {dateStyle: 'medium', timeStyle: 'short'}),
  ].filter(Boolean).join(' · '));
  const metadata = Object.entries(run.metadata ?? {});
  fill(byId('metadata'), metadata.map(([name, value]) => h('div', {}, h('dt', {}, name), h('dd', {},
    /^https?:\/\/\S+$/.test(value) ? h('a', {href: value, rel: 'noreferrer'}, value) : value)))).hidden = metadata.length === 0;
  fill(byId('shares'), Object.keys(SHOWN_OUTCOMES).map((shownOutcome) => {
    const tests = run.tests.filter((test) => test.shownOutcome === shownOutcome).length;
    return tests > 0 && h('span', {class: shownOutcome, style: `flex: ${tests}`});
  }));
}

class App {
  #run;
  #state = readState();
  #list;
  #views;
  #chips = new Map();
  #filters;
  #matches;
  #shown;

  constructor(run) {
    this.#run = run;
    this.#list = new TestList({
      select: (test) => this.#change({test: test.id, attempt: ''}, {open: false}),
      open: (test, {focus}) => {
        this.#change({test: test.id, attempt: ''}, {remember: true});
        if (focus || !byId('list').offsetParent) byId('details').focus();
      },
    });
    this.#setUpViews();
    this.#setUpFilters();
    addEventListener('hashchange', () => this.#follow());
    addEventListener('keydown', (event) => this.#onKey(event));
    this.#follow();
  }

  #setUpViews() {
    const {errors} = this.#run;
    this.#views = [
      {name: 'tests', label: 'Tests'},
      {name: 'timeline', label: 'Timeline', render: timelineView},
      {name: 'fixtures', label: 'Fixtures', render: fixturesView},
      errors.length > 0 && {
        name: 'errors', label: `${count(errors.length, 'error')} outside tests`, tone: 'failed',
        render: () => [h('h2', {}, 'Errors outside tests'), h('p'), errors.map((error) => errorCard(error))],
      },
    ].filter(Boolean).map((view) => ({...view, link: h('a', {class: view.tone}, view.label)}));
    fill(byId('views'), this.#views.map((view) => view.link));
  }

  #setUpFilters() {
    const {tests} = this.#run;
    const filter = (change) => this.#change({...change, test: '', attempt: ''});
    const offer = (id, all, values) => {
      const choices = [...new Set(values)].filter(Boolean).sort();
      fill(byId(id), h('option', {value: ''}, all), choices.map((value) => h('option', {value}, value))).hidden = !choices.length;
    };
    offer('project', 'All projects', tests.map((test) => test.project));
    offer('tag', 'All tags', tests.flatMap((test) => test.tags));
    for (const id of ['project', 'tag', 'sort']) byId(id).addEventListener('change', (event) => filter({[id]: event.target.value}));
    byId('search').addEventListener('input', (event) => filter({q: event.target.value}));
    byId('search').addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
      event.preventDefault();
      byId('list').focus();
    });
    const outcomes = ['', ...Object.keys(SHOWN_OUTCOMES), 'unstable'];
    for (const outcome of outcomes.filter((each) => !each || tests.some((test) => hasOutcome(test, each)))) {
      const number = h('strong');
      this.#chips.set(outcome, {number, button: h('button',
        {type: 'button', onclick: () => filter({outcome: this.#state.outcome === outcome ? '' : outcome})},
        SHOWN_OUTCOMES[outcome] ? [icon(outcome, {decorative: true}), SHOWN_OUTCOMES[outcome].words] : (outcome ? 'Unstable' : 'All'),
        ' ', number)});
    }
    fill(byId('outcomes'), [...this.#chips.values()].map((chip) => chip.button));
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || byId('view-tests').hidden) return;
    if (event.target.matches('input[type="search"], select, textarea')) return;
    if (event.key === '/' || event.key === 'Escape') {
      event.preventDefault();
      byId('view-tests').classList.remove('open');
      byId(event.key === '/' ? 'search' : 'list').focus();
    } else if (event.key === 'j' || event.key === 'k') {
      this.#list.move(event.key === 'j' ? 1 : -1);
    }
  }

  #follow() {
    this.#state = readState();
    this.#show(true);
  }

  #change(change, {remember = false, open = true} = {}) {
    Object.assign(this.#state, change);
    this.#show(open);
    history[remember ? 'pushState' : 'replaceState'](null, '', addressOf(this.#state));
  }

  #show(open) {
    const {errors, tests} = this.#run;
    const fallback = errors.length > 0 && tests.length === 0 ? this.#views.at(-1) : this.#views[0];
    const current = this.#views.find((view) => view.name === this.#state.view) ?? fallback;
    for (const view of this.#views) {
      const element = byId(`view-${view.name}`);
      element.hidden = view !== current;
      view.link.href = addressOf({...this.#state, view: view.name});
      view.link.ariaCurrent = view === current ? 'page' : null;
      if (view === current && view.render && !element.firstChild) fill(element, view.render(this.#run));
    }
    if (current.name === 'tests') this.#showTests(open);
  }

  /** On a narrow screen the list and the test take turns, and `open` brings the test forward. */
  #showTests(open) {
    this.#applyFilters();
    const asked = this.#run.byId.get(this.#state.test);
    const test = asked ?? this.#matches[0];
    if (open) byId('view-tests').classList.toggle('open', Boolean(asked));
    this.#list.show(this.#matches, test);
    const shown = JSON.stringify([test?.id, this.#state.attempt, this.#filters]);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const nothing = this.#run.tests.length > 0 ? 'No test matches.' : 'This run had no tests.';
    fill(byId('details'), test ? testView(test, this.#state) : h('p', {class: 'empty'}, nothing)).scrollTop = 0;
  }

  #applyFilters() {
    const state = this.#state;
    const filters = JSON.stringify(FILTERS.map((key) => state[key]));
    if (filters === this.#filters) return;
    this.#filters = filters;
    const found = this.#run.tests.filter(matcher(state));
    this.#matches = sorted(found.filter((test) => hasOutcome(test, state.outcome)), state.sort);
    for (const [outcome, {button, number}] of this.#chips) {
      button.setAttribute('aria-pressed', outcome === state.outcome);
      fill(number, found.filter((test) => hasOutcome(test, outcome)).length.toLocaleString('en'));
    }
    if (byId('search').value !== state.q) byId('search').value = state.q;
    for (const id of ['project', 'tag', 'sort']) byId(id).value = state[id];
    fill(byId('count'), count(this.#matches.length, 'test'));
  }
}

setUpTheme();
fill(byId('notice'), 'Loading…');
loadRun()
  .then((run) => {
    byId('notice').hidden = true;
    showHeader(run);
    new App(run);
  })
  .catch((error) => {
    fill(byId('notice'), `The report cannot be shown (${error}). The same results are in results.json.`).hidden = false;
  });
