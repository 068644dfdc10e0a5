// The selected test: its steps while it runs, and then its result, with the report's own components.

function liveSteps(lines) {
  const items = lines.filter(({step}) => !step.boxed || step.failed).map(({step, depth, running}) =>
    h('li', {class: 'step', style: `margin-left: ${depth * 20}px`},
      icon(running ? 'running' : step.failed ? 'failed' : 'passed'),
      h('span', {class: 'what'}, stepTitle(step), stepSource(step)),
      h('span', {class: 'time'}, !running && duration(step.durationMs))));
  return section('Steps', items.length > 0 && h('div', {class: 'card live'}, h('ul', {class: 'steps'}, items)));
}

function sourceSection({file, text, line}) {
  const lines = text.split('\n');
  const width = String(lines.length).length;
  const code = snippetLines(lines.map((each, index) =>
    `${index + 1 === line ? '>' : ' '} ${String(index + 1).padStart(width)} | ${each}`).join('\n'));
  code.classList.add('source');
  return section('Source', h('div', {class: 'card'}, h('div', {class: 'bar'}, h('code', {}, line ? `${file}:${line}` : file)), code));
}

function traceFrame(file, attempt) {
  // The viewer remembers traces by their address, and a rerun writes to the same file.
  const viewer = `${filesAddress}trace/index.html?trace=${encodeURIComponent(`${urlOf(file)}?${attempt.startTime}`)}`;
  return h('div', {class: 'card'},
    h('div', {class: 'bar'}, h('a', {href: viewer, target: '_blank', rel: 'noopener'}, 'Open in a new tab'), fileLink(file, 'Download')),
    h('iframe', {class: 'viewer', title: 'Trace viewer', src: viewer, loading: 'lazy',
      sandbox: 'allow-scripts allow-same-origin allow-popups allow-downloads', allow: 'clipboard-write'}));
}

function acceptCard(id, file) {
  const answer = h('span', {role: 'status'});
  const accept = () => send('accept', {id, path: file.path}).then(
    () => fill(answer, h('span', {class: 'expected'}, 'Written. Run the test again to check it.')),
    (error) => fill(answer, h('span', {class: 'received'}, error.message)));
  return h('div', {class: 'card'}, h('div', {class: 'bar'},
    h('code', {}, file.baseline), answer, h('button', {type: 'button', class: 'primary', onclick: accept}, 'Accept')));
}

function resultView({result, extras, offered}) {
  return attemptsView({...result, ...extras}, '', (files, attempt) => ({
    ...files,
    snapshots: [files.snapshots, section('Baselines to accept', offered
      .filter((file) => attempt.attachments.some(({path}) => path === file.path))
      .map((file) => acceptCard(result.id, file)))],
    traces: section('Trace', attempt.attachments.filter(isTrace).map((file) => traceFrame(file, attempt))),
  }));
}

class Panel {
  #box = byId('details');
  #head = h('div');
  #body = h('div');
  #source = h('div');
  #drawn = new Map();
  #node;
  #loaded;
  #loading = false;
  #actions;

  constructor(actions) {
    this.#actions = actions;
    fill(this.#box, this.#head, this.#body, this.#source);
  }

  show(node) {
    if (node?.id !== this.#node?.id) this.#box.scrollTop = 0;
    this.#node = node;
    this.#update(this.#head, [node?.id, node?.name, node?.status], () => node && this.#heading(node));
    this.#load();
  }

  /** Draws a part only if it has changed, so that the trace viewer and the focus stay as they are. */
  #update(part, content, render) {
    const key = JSON.stringify(content);
    if (this.#drawn.get(part) === key) return false;
    this.#drawn.set(part, key);
    fill(part, render());
    return true;
  }

  #heading({id, name, status, test}) {
    const active = isActive({status});
    return [
      h('h2', {}, icon(status), h('span', {}, name),
        h('button', {type: 'button', onclick: () => this.#actions[active ? 'stop' : 'run'](this.#node)}, active ? 'Stop' : 'Run')),
      test && h('div', {class: 'about'},
        h('span', {class: 'muted'}, test.id === id ? test.className : `${test.className}#${test.method}`),
        [test.project, ...test.tags.map((tag) => `@${tag}`)].map((label) => label && h('span', {class: 'label'}, label))),
    ];
  }

  /** Asks for one thing at a time, and again if the test has moved on meanwhile. */
  async #load() {
    const node = this.#node;
    if (this.#loading || (this.#loaded && this.#loaded.node === node && this.#loaded.version === node?.version)) return;
    this.#loaded = {node, version: node?.version};
    this.#loading = true;
    const details = node?.test ? await fetch(`test?${encodeURIComponent(node.id)}`).then((response) => response.json()).catch(() => ({})) : {};
    this.#loading = false;
    if (node === this.#node) this.#draw(node, details);
    this.#load();
  }

  #draw(node, details) {
    const {steps, result, source} = details;
    const hint = !node ? 'Select a test, or run them all.'
      : node.children.length > 0 ? 'Run these tests, or select one to see its result.' : 'This test has no result yet.';
    this.#update(this.#body, [steps, result, hint], () =>
      steps ? liveSteps(steps) : result ? resultView(details) : h('p', {class: 'empty'}, hint));
    if (this.#update(this.#source, [source], () => source && sourceSection(source))) {
      const line = this.#source.querySelector('.here');
      if (line) line.parentElement.scrollTop = line.offsetTop - 2 * line.offsetHeight;
    }
  }
}
