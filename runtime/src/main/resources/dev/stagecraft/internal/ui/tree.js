// The tree of tests. Only the rows in sight exist, so its size costs nothing.

const NODE_HEIGHT = 30;
const SPARE_NODES = 8;
const GLYPHS = {
  run: 'M5 3l8 5-8 5z',
  stop: 'M4 4h8v8H4z',
  watch: 'M1.5 8C4 3 12 3 14.5 8C12 13 4 13 1.5 8M8 6.5a1.5 1.5 0 1 0 .01 0',
  toggle: 'M6 4l4 4-4 4',
};

const glyph = (name) => svg('svg', {class: 'icon', viewBox: '0 0 16 16', 'aria-hidden': true}, svg('path', {d: GLYPHS[name]}));

class TestTree {
  #box = byId('list');
  #rows = byId('rows');
  #drawn = new Map();
  #nodes = [];
  #collapsed = new Set();
  #view;
  #actions;

  /** `actions` has `select`, `run`, `stop` and `watch`, each for a node. */
  constructor(actions) {
    this.#actions = actions;
    this.#box.addEventListener('scroll', () => this.#draw(), {passive: true});
    this.#box.addEventListener('keydown', (event) => this.#onKey(event));
    new ResizeObserver(() => this.#draw()).observe(this.#box);
  }

  /** `view` has the `root`, the set of nodes `shown`, the `selected` node and the ids `watched`. */
  show(view) {
    this.#view = view;
    this.#nodes = [];
    const visit = (parent) => parent.children.filter((node) => view.shown.has(node)).forEach((node, index, siblings) => {
      this.#nodes.push(Object.assign(node, {position: index + 1, siblings: siblings.length}));
      if (node.children.length > 0 && !this.#collapsed.has(node.id)) visit(node);
    });
    visit(view.root);
    this.#rows.style.height = `${this.#nodes.length * NODE_HEIGHT}px`;
    this.#draw();
  }

  move(distance) {
    const index = this.#nodes.indexOf(this.#view?.selected) + distance;
    this.#select(this.#nodes[Math.max(0, Math.min(this.#nodes.length - 1, index))]);
  }

  #select(node) {
    if (!this.#nodes.includes(node)) return;
    const top = this.#nodes.indexOf(node) * NODE_HEIGHT;
    this.#box.scrollTop = Math.min(top, Math.max(this.#box.scrollTop, top + NODE_HEIGHT - this.#box.clientHeight));
    this.#actions.select(node);
  }

  #isOpen(node) {
    return node.children.length > 0 ? !this.#collapsed.has(node.id) : null;
  }

  #toggle(node) {
    if (!this.#collapsed.delete(node.id)) this.#collapsed.add(node.id);
    this.show(this.#view);
  }

  #onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const page = Math.max(1, Math.floor(this.#box.clientHeight / NODE_HEIGHT) - 1);
    const distance = {ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity}[event.key];
    const node = this.#view?.selected;
    const action = node && {
      ArrowLeft: () => this.#isOpen(node) ? this.#toggle(node) : this.#select(node.parent),
      ArrowRight: () => this.#isOpen(node) === false ? this.#toggle(node) : this.#isOpen(node) && this.move(1),
      Enter: () => this.#actions.run(node),
    }[event.key];
    if (distance) this.move(distance);
    else if (action) action();
    else return;
    event.preventDefault();
  }

  /** Leaves unchanged rows in place, as a click on a row that is replaced meanwhile would be lost. */
  #draw() {
    const first = Math.max(0, Math.floor(this.#box.scrollTop / NODE_HEIGHT) - SPARE_NODES);
    const last = Math.ceil((this.#box.scrollTop + this.#box.clientHeight) / NODE_HEIGHT) + SPARE_NODES;
    const drawn = new Map();
    let previous = null;
    this.#box.removeAttribute('aria-activedescendant');
    this.#nodes.slice(first, last).forEach((node, offset) => {
      const look = {
        index: first + offset, selected: node === this.#view.selected, open: this.#isOpen(node),
        watched: this.#view.watched.has(node.id), time: !isActive(node) && node.durationMs > 0 && duration(node.durationMs),
      };
      const key = JSON.stringify([node.id, node.name, node.status, node.siblings, look]);
      const row = this.#drawn.get(key)?.node === node ? this.#drawn.get(key).row : this.#row(node, look);
      if (!row.isConnected) previous ? previous.after(row) : this.#rows.prepend(row);
      if (look.selected) this.#box.setAttribute('aria-activedescendant', row.id);
      drawn.set(key, {node, row});
      previous = row;
    });
    for (const [key, {row}] of this.#drawn) if (drawn.get(key)?.row !== row) row.remove();
    this.#drawn = drawn;
  }

  #row(node, {index, selected, open, watched, time}) {
    const button = (name, label, action, more = {}) => h('button', {
      type: 'button', class: 'action', tabindex: -1, title: label, 'aria-label': label, ...more,
      onmousedown: (event) => event.preventDefault(),
      onclick: (event) => {
        event.stopPropagation();
        this.#box.focus();
        action(node);
      },
    }, glyph(name));
    return h('div', {
      id: `node-${index}`, class: node.test ? 'node' : 'node group', role: 'treeitem',
      style: `top: ${index * NODE_HEIGHT}px; padding-left: ${node.level * 14 - 8}px`,
      'aria-label': printable(`${node.name}: ${SHOWN_OUTCOMES[node.status].words}`), 'aria-selected': selected, 'aria-expanded': open,
      'aria-level': node.level, 'aria-posinset': node.position, 'aria-setsize': node.siblings,
      onclick: () => this.#actions.select(node),
      ondblclick: (event) => event.target.closest('button') || this.#actions.run(node),
    },
    open === null ? h('span', {class: 'toggle'}) : button('toggle', open ? 'Collapse' : 'Expand', () => this.#toggle(node), {class: 'toggle'}),
    icon(node.status, {decorative: true}),
    h('span', {class: 'name', title: printable(node.name)}, node.name),
    h('span', {class: 'time'}, time),
    isActive(node) ? button('stop', 'Stop', this.#actions.stop) : button('run', 'Run', this.#actions.run),
    (node.test ?? node) === node && button('watch', 'Watch', this.#actions.watch, {'aria-pressed': watched}));
  }
}
