// Builds elements. Text only ever enters the page as text nodes, never as markup.

const byId = (id) => document.getElementById(id);

/** Drops colour codes, and spells out characters that are invisible or would reorder a line. */
function printable(text) {
  return String(text)
    .replace(/\x1b\[[0-9;]*m/g, '')
    .replace(/\r\n/g, '\n')
    .replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
      (c) => '\\u' + c.charCodeAt(0).toString(16).padStart(4, '0'));
}

/** Replaces an element's children. Lists are flattened; null, false and empty text are left out. */
function fill(element, ...children) {
  const content = document.createDocumentFragment();
  for (const child of children.flat(Infinity)) {
    if (child || child === 0) content.append(child instanceof Node ? child : printable(child));
  }
  element.replaceChildren(content);
  return element;
}

function configure(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value != null) element.setAttribute(name, value);
  }
  return element;
}

const h = (tag, attributes = {}, ...children) =>
  fill(configure(document.createElement(tag), attributes), children);

const svg = (tag, attributes = {}, ...children) =>
  fill(configure(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes), children);

/** A test's possible outcomes, most urgent first. Each has a shape, so colour is never the only sign. */
const SHOWN_OUTCOMES = {
  failed: {words: 'Failed', shape: 'M4 4l8 8M12 4l-8 8'},
  flaky: {words: 'Flaky', shape: 'M2 10l3.5-5 5 6L14 6'},
  interrupted: {words: 'Interrupted', shape: 'M5.5 4v8M10.5 4v8'},
  didNotRun: {words: 'Did not run', shape: 'M8 3.5a4.5 4.5 0 1 0 .01 0'},
  passed: {words: 'Passed', shape: 'M3 8.5l3.5 3.5L13 4.5'},
  skipped: {words: 'Skipped', shape: 'M4 8h8'},
};

function icon(shownOutcome, {decorative = false} = {}) {
  const meaning = decorative ? {'aria-hidden': true} : {role: 'img', 'aria-label': SHOWN_OUTCOMES[shownOutcome].words};
  return svg('svg', {class: `icon ${shownOutcome}`, viewBox: '0 0 16 16', ...meaning},
    svg('path', {d: SHOWN_OUTCOMES[shownOutcome].shape}));
}

function duration(ms) {
  if (ms < 1000) return `${Math.round(ms)}ms`;
  if (ms < 59950) return `${(ms / 1000).toFixed(1)}s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)}m ${seconds % 60}s`;
}

const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const percent = (part, whole) => `${(100 * part / (whole || 1)).toFixed(4)}%`;

const section = (title, ...content) =>
  content.flat().some(Boolean) && h('section', {'aria-label': title}, h('h3', {}, title), content);

function copyButton(label, text) {
  const button = h('button', {type: 'button', 'aria-live': 'polite', onclick: copy}, label);
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
    } catch {
      // Pages on plain HTTP have no clipboard API.
      const field = document.body.appendChild(Object.assign(h('textarea'), {value: text}));
      field.select();
      document.execCommand('copy');
      field.remove();
      button.focus();
    }
    fill(button, 'Copied');
    setTimeout(() => fill(button, label), 1500);
  }
  return button;
}

/** Buttons of which one is pressed, and a panel with what that choice's `render` gives. */
function switcher(label, choices, first = 0) {
  const panel = h('div');
  const buttons = choices.map((choice, index) =>
    h('button', {type: 'button', onclick: () => choose(index)}, choice.label));
  function choose(chosen) {
    buttons.forEach((button, index) => button.setAttribute('aria-pressed', index === chosen));
    fill(panel, choices[chosen].render());
  }
  choose(first);
  return {buttons: h('div', {class: 'chips', role: 'group', 'aria-label': label}, buttons), panel};
}
