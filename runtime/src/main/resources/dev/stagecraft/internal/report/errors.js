// An error: its message, the values it compared, the source and the stack.

/** Marks the part of each text that lies between their common start and their common end. */
function markDifference(expected, received) {
  const [a, b] = [[...expected], [...received]];
  const shorter = Math.min(a.length, b.length);
  let start = 0;
  while (start < shorter && a[start] === b[start]) start++;
  let end = 0;
  while (end < shorter - start && a.at(-1 - end) === b.at(-1 - end)) end++;
  return [a, b].map((text) => {
    const part = (from, to) => text.slice(from, to).join('');
    return [part(0, start), h('mark', {}, part(start, text.length - end)), part(text.length - end)];
  });
}

function messageLines(message) {
  const hasDiff = message.includes('\n@@ ');
  let inCallLog = false;
  return message.split('\n').map((line) => {
    inCallLog ||= line === 'Call log:';
    let tone = null;
    if (inCallLog) tone = 'muted';
    else if (/^expected[^:]{0,12}:/i.test(line) && !line.includes('but was') || (hasDiff && line[0] === '-')) tone = 'expected';
    else if (/^(received[^:]{0,12}| but was):/i.test(line) || (hasDiff && line[0] === '+')) tone = 'received';
    return h('span', {class: tone}, `${line}\n`);
  });
}

function comparedValues({expected, actual, message}) {
  if (expected === undefined || actual === undefined || /\n(Received| but was: |@@ )/.test(message)) return null;
  const [wanted, got] = markDifference(expected, actual);
  return h('pre', {},
    h('span', {class: 'expected'}, 'Expected: ', wanted), '\n', h('span', {class: 'received'}, 'Received: ', got));
}

function snippetLines(snippet) {
  return h('pre', {class: 'snippet'}, snippet.split('\n').map((line) => {
    const code = line.indexOf('|') + 1;
    return h('span', {class: line.startsWith('>') ? 'here' : null},
      h('span', {class: 'number'}, line.slice(1, code - 1)), line.slice(code));
  }));
}

/** Leaves out the lines that only say where a file is, as the page shows the file itself. */
function withoutPaths(message, files) {
  const names = files.map(({path}) => path.split('/').slice(-2).join('/'));
  const locates = (line) => /^\w+: /.test(line) && names.some((name) => line.replaceAll('\\', '/').endsWith(name));
  return message.split('\n').filter((line) => !locates(line)).join('\n');
}

function errorCard(error, files = [], action = null) {
  const stack = error.stack.replace(`${error.type}: ${error.message}`, error.type).trimEnd();
  return h('div', {class: 'card error'},
    h('div', {class: 'bar'},
      h('span', {},
        h('strong', {}, error.type.slice(error.type.lastIndexOf('.') + 1) || 'Error'),
        error.during.length > 0 && ` while ${error.during.join(' › ')}`.split('`')
          .map((part, index) => index % 2 ? h('code', {}, part) : part)),
      action),
    error.message && h('pre', {}, messageLines(withoutPaths(error.message, files))),
    comparedValues(error),
    error.file && h('div', {class: 'bar'}, h('code', {}, `${error.file}:${error.line}`)),
    error.snippet && snippetLines(error.snippet),
    stack && h('details', {open: error.snippet && !stack.includes('Caused by: ') ? null : ''},
      h('summary', {}, 'Stack trace'), h('pre', {}, stack)));
}
