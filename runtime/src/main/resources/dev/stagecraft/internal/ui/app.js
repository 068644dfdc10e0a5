// Puts the tree and the panel together, gives the commands, and follows the server.

const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

class Ui {
  #suite = new Suite();
  #state = readState();
  #session = {};
  #watched = new Set();
  #matches = [];
  #problems;
  #tree;
  #panel;

  constructor() {
    const actions = {
      select: (node) => this.#change({test: node.id}),
      run: (node) => {
        this.#run(node.test ? [node.test] : this.#matches.filter((test) => test.parent === node || test.parent.parent === node));
        this.#change({test: node.id});
      },
      stop: () => this.#command('stop'),
      watch: (node) => this.#toggleWatch((node.test ?? node).id),
    };
    this.#tree = new TestTree(actions);
    this.#panel = new Panel(actions);
    const buttons = {
      'run-all': () => this.#run(this.#matches),
      'run-failed': () => this.#run(this.#failed()),
      stop: actions.stop,
      'watch-all': () => this.#toggleWatch('all'),
      headed: () => this.#command('headed', {on: !this.#session.headed}),
    };
    for (const [id, action] of Object.entries(buttons)) byId(id).addEventListener('click', action);
    this.#setUpFilters();
    this.#setUpKeys({
      '/': () => byId('search').focus(), Escape: () => byId('list').focus(),
      j: () => this.#tree.move(1), k: () => this.#tree.move(-1),
      a: buttons['run-all'], f: buttons['run-failed'], s: buttons.stop,
      w: () => this.#selected() && actions.watch(this.#selected()),
    });
  }

  /** Each request is answered once something has changed. */
  async follow() {
    for (let version = 0; ;) {
      const changes = await fetch(`changes?${version}`).then((response) => response.json()).catch(() => null);
      if (!changes) {
        fill(byId('facts'), 'Not connected. Is playwright:ui still running?');
        version = 0;
        await pause(1000);
        continue;
      }
      // The files have a new address once a JVM has replaced a dead one, and only a new page may load them.
      if (this.#session.files && changes.files !== this.#session.files) return location.reload();
      ({version, files: filesAddress} = this.#session = changes);
      this.#watched = new Set(changes.watched);
      const started = performance.now();
      this.#suite.apply(changes);
      if (changes.tests) this.#offerFilters();
      this.#show();
      // However large the suite, most of the time is left for the reader's own input.
      await pause(20 + 2 * (performance.now() - started));
    }
  }

  #setUpFilters() {
    fill(byId('outcome'), h('option', {value: ''}, 'Any status'),
      STATUSES.map((value) => h('option', {value}, SHOWN_OUTCOMES[value].words))).value = this.#state.outcome;
    for (const id of ['outcome', 'project', 'tag']) byId(id).addEventListener('change', (event) => this.#change({[id]: event.target.value}));
    byId('search').value = this.#state.q;
    byId('search').addEventListener('input', (event) => this.#change({q: event.target.value}));
    byId('search').addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown' && event.key !== 'Enter') return;
      event.preventDefault();
      byId('list').focus();
      if (this.#matches.length > 0) this.#change({test: this.#matches[0].id});
    });
  }

  #setUpKeys(keys) {
    addEventListener('keydown', (event) => {
      if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches('input[type="search"], select') || !keys[event.key]) return;
      event.preventDefault();
      keys[event.key]();
    });
  }

  #offerFilters() {
    const {tests} = this.#suite;
    for (const [id, values] of [['project', tests.map((test) => test.project)], ['tag', tests.flatMap((test) => test.tags)]]) {
      const choices = [...new Set([...values, this.#state[id]])].filter(Boolean).sort();
      fill(byId(id), h('option', {value: ''}, `All ${id}s`), choices.map((value) => h('option', {value}, value)));
      Object.assign(byId(id), {value: this.#state[id], hidden: choices.length === 0});
    }
  }

  #selected() {
    return this.#suite.byId.get(this.#state.test);
  }

  #failed() {
    return this.#suite.tests.filter((test) => Suite.resultsOf(test).some((each) => each.outcome === 'failed'));
  }

  #run(tests) {
    if (tests.length > 0) this.#command('run', {ids: tests.map((test) => test.id)});
  }

  #toggleWatch(id) {
    if (!this.#watched.delete(id)) this.#watched.add(id);
    this.#command('watch', {ids: [...this.#watched]});
  }

  #command(name, body) {
    send(name, body).catch((error) => fill(byId('facts'), `The command failed: ${error.message}`));
  }

  #change(change) {
    Object.assign(this.#state, change);
    this.#show();
    history.replaceState(null, '', addressOf(this.#state));
  }

  #show() {
    const {outcome} = this.#state;
    const {root, tests} = this.#suite;
    const shown = new Set();
    // A test that runs again keeps its place under the filter for its last outcome.
    const hasStatus = (node) => !outcome || node.ownStatus === outcome || node.outcome === outcome;
    this.#matches = tests.filter(matcher(this.#state)).filter((test) => {
      for (const result of Suite.resultsOf(test).filter(hasStatus)) {
        for (let node = result; node && !shown.has(node); node = node.parent) shown.add(node);
      }
      return shown.has(test);
    });
    this.#tree.show({root, shown, selected: this.#selected(), watched: this.#watched});
    this.#panel.show(this.#selected());
    fill(byId('count'), count(this.#matches.length, 'test'));
    this.#showHeader();
    this.#showProblems();
  }

  #showHeader() {
    const {title = 'Stagecraft', working, headed = false} = this.#session;
    const {root, tests} = this.#suite;
    const totals = {};
    for (const {ownStatus} of tests.flatMap(Suite.resultsOf)) totals[ownStatus] = (totals[ownStatus] ?? 0) + 1;
    const present = Object.keys(SHOWN_OUTCOMES).filter((status) => totals[status]);
    const facts = present.map((status) => `${totals[status].toLocaleString('en')} ${SHOWN_OUTCOMES[status].words.toLowerCase()}`);
    document.title = printable(`${title} · Stagecraft`);
    fill(byId('title'), title);
    fill(byId('facts'), [working && !isActive(root) && 'Working…', ...facts].filter(Boolean).join(' · ')
      || (working === false ? 'No tests were found.' : 'Looking for tests…'));
    fill(byId('shares'), present.map((status) => h('span', {class: status, style: `flex: ${totals[status]}`})));
    byId('run-all').firstChild.data = this.#matches.length === tests.length ? 'Run all' : `Run ${this.#matches.length.toLocaleString('en')} shown`;
    byId('run-all').disabled = this.#matches.length === 0;
    byId('run-failed').disabled = this.#failed().length === 0;
    byId('stop').disabled = !working && !isActive(root);
    byId('watch-all').setAttribute('aria-pressed', this.#watched.has('all'));
    byId('headed').setAttribute('aria-pressed', headed);
  }

  #showProblems() {
    const {problems = [], errors = []} = this.#session;
    const key = JSON.stringify([problems, errors]);
    if (key === this.#problems) return;
    this.#problems = key;
    fill(byId('problems'),
      problems.length > 0 && h('div', {class: 'card error'},
        h('div', {class: 'bar'}, h('strong', {}, 'No test can run until this is fixed')), problems.map((text) => h('pre', {}, text))),
      errors.map((error) => errorCard(error))).hidden = problems.length + errors.length === 0;
  }
}

setUpTheme();
new Ui().follow();
