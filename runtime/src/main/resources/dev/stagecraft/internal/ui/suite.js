// The tests as a tree of projects, classes, tests and their invocations, kept in step with the server.

Object.assign(SHOWN_OUTCOMES, {
  running: {words: 'Running', shape: 'M8 3a5 5 0 1 1-5 5'},
  queued: {words: 'Queued', shape: 'M4 8h.01M8 8h.01M12 8h.01'},
  notRun: {words: 'Not run yet', shape: 'M8 7a1 1 0 1 0 .01 0'},
});

/** A group has the first of these that anything in it has. */
const STATUSES = ['running', 'queued', 'failed', 'flaky', 'interrupted', 'didNotRun', 'notRun', 'passed', 'skipped'];

const isActive = (node) => node.status === 'running' || node.status === 'queued';

async function send(command, body = {}) {
  const response = await fetch(command, {method: 'POST', body: JSON.stringify(body)});
  if (!response.ok) throw new Error(await response.text());
}

class Suite {
  root = {id: 'all', children: []};
  byId = new Map();
  tests = [];

  apply({tests, rows}) {
    if (tests) this.#list(tests);
    for (const {id, testId, title, repeatIndex, ...progress} of rows) {
      const node = this.byId.get(id) ?? this.#add(this.byId.get(testId), {id, test: this.byId.get(testId)});
      if (id !== testId) node.name = repeatIndex ? `${title} (repeat ${repeatIndex})` : title.replace(`${node.test.name} `, '');
      Object.assign(node, progress);
    }
    this.#summarize(this.root);
  }

  /** What has, or will have, a result: the test itself, its invocations, or it and its repeats. */
  static resultsOf(test) {
    return test.children.length === 0 ? [test] : test.outcome ? [test, ...test.children] : test.children;
  }

  #list(tests) {
    this.root.children = [];
    this.byId.clear();
    this.tests = tests.map((test) => {
      const suite = test.className.slice(test.className.lastIndexOf('.') + 1).replaceAll('$', ' › ');
      // The server knows watched groups by these ids.
      const project = test.project ? this.#group(this.root, `project ${test.project}`, test.project) : this.root;
      const owner = this.#group(project, `class ${test.className} ${test.project}`, suite);
      const tags = test.tags.filter((tag) => tag !== 'playwright');
      const node = this.#add(owner, {...test, name: test.title, suite, tags, attempts: []});
      return node.test = node;
    });
  }

  #group(parent, id, name) {
    return this.byId.get(id) ?? this.#add(parent, {id, name});
  }

  #add(parent, node) {
    Object.assign(node, {parent, children: [], level: (parent.level ?? 0) + 1});
    parent.children.push(node);
    this.byId.set(node.id, node);
    return node;
  }

  #summarize(node) {
    node.ownStatus = node.activity || node.outcome || 'notRun';
    let rank = node.activity || node.outcome || node.children.length === 0 ? STATUSES.indexOf(node.ownStatus) : STATUSES.length;
    for (const child of node.children) rank = Math.min(rank, this.#summarize(child));
    node.status = STATUSES[rank];
    return rank;
  }
}
