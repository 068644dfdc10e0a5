// The list of tests. Only the rows in sight exist, so its length costs nothing.

const ROW_HEIGHT = 52;
const SPARE_ROWS = 8;
const HISTORY_LETTERS = {p: 'passed', f: 'failed', r: 'flaky'};

function historyWords(history) {
  const parts = Object.entries(HISTORY_LETTERS)
    .map(([letter, word]) => [history.split(letter).length - 1, word])
    .filter(([times]) => times > 0)
    .map((part) => part.join(' '));
  return `Last ${count(history.length, 'run')}: ${parts.join(', ')}`;
}

function historyBars(history) {
  return history.length > 1 && h('span', {class: 'history', title: historyWords(history), 'aria-hidden': true},
    [...history].map((letter) => h('i', {class: HISTORY_LETTERS[letter]})));
}

class TestList {
  #box = byId('list');
  #rows = byId('rows');
  #tests = [];
  #selected = -1;
  #actions;

  /** `actions.select` follows the arrow keys; `actions.open` is for a click or Enter. */
  constructor(actions) {
    this.#actions = actions;
    this.#box.addEventListener('scroll', () => this.#draw(), {passive: true});
    this.#box.addEventListener('keydown', (event) => this.#onKey(event));
    new ResizeObserver(() => this.#draw()).observe(this.#box);
  }

  show(tests, selected) {
    if (tests !== this.#tests) this.#box.scrollTop = 0;
    this.#tests = tests;
    this.#selected = tests.indexOf(selected);
    this.#rows.style.height = `${tests.length * ROW_HEIGHT}px`;
    if (this.#selected >= 0) {
      const top = this.#selected * ROW_HEIGHT;
      this.#box.scrollTop = Math.min(top, Math.max(this.#box.scrollTop, top + ROW_HEIGHT - this.#box.clientHeight));
    }
    this.#draw();
  }

  move(distance) {
    const index = Math.max(0, Math.min(this.#tests.length - 1, this.#selected + distance));
    if (this.#tests.length) this.#actions.select(this.#tests[index]);
  }

  #onKey(event) {
    const page = Math.max(1, Math.floor(this.#box.clientHeight / ROW_HEIGHT) - 1);
    const distance = {ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity}[event.key];
    if (distance) this.move(distance);
    else if (event.key === 'Enter' && this.#selected >= 0) this.#actions.open(this.#tests[this.#selected], {focus: true});
    else return;
    event.preventDefault();
  }

  #draw() {
    const first = Math.max(0, Math.floor(this.#box.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const last = Math.ceil((this.#box.scrollTop + this.#box.clientHeight) / ROW_HEIGHT) + SPARE_ROWS;
    fill(this.#rows, this.#tests.slice(first, last).map((test, offset) => this.#row(test, first + offset)));
    if (this.#selected >= first && this.#selected < last) this.#box.setAttribute('aria-activedescendant', `row-${this.#selected}`);
    else this.#box.removeAttribute('aria-activedescendant');
  }

  #row(test, index) {
    return h('div', {
      id: `row-${index}`, class: 'row', role: 'option', style: `top: ${index * ROW_HEIGHT}px`,
      'aria-selected': index === this.#selected, 'aria-posinset': index + 1, 'aria-setsize': this.#tests.length,
      onclick: () => this.#actions.open(test, {focus: false}),
    },
    icon(test.shownOutcome),
    h('span', {class: 'name', title: printable(test.name)}, test.name),
    h('span', {class: 'time'}, test.outcome !== 'skipped' && duration(test.durationMs)),
    h('span', {class: 'place'},
      h('span', {}, test.suite),
      test.project && h('span', {class: 'label'}, test.project),
      test.instability > 0 && test.shownOutcome !== 'flaky' && h('span', {class: 'label flaky'}, 'unstable')),
    historyBars(test.history.slice(-12)));
  }
}
