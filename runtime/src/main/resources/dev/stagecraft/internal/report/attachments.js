// An attempt's files: snapshot differences, pictures, videos, traces and the rest.

/** Where the report folder is served. UI mode has it on another origin. */
let filesAddress = './';

/** Always within the report folder, whatever the path holds. */
const urlOf = ({path}) => filesAddress + path.split('/').map(encodeURIComponent).join('/');

const isImage = ({contentType}) => contentType.startsWith('image/');

const isTrace = (file) => file.name === 'trace' && file.path.endsWith('.zip');

const fileLink = (file, text = file.name) => h('a', {href: urlOf(file), target: '_blank', rel: 'noopener'}, text);

const picture = (file, alt) => h('img', {src: urlOf(file), alt: printable(alt)});

/** Sorts files into snapshot comparisons, which have both an expected and an actual file, and others. */
function groupFiles(files) {
  const groups = new Map();
  for (const file of files) {
    const [, name, role] = file.name.match(/^(.*)-(expected|actual|diff|previous)(\.[\w.]+)?$/s) ?? [];
    if (role) groups.set(name, {...groups.get(name), name, [role]: file});
  }
  const comparisons = [...groups.values()].filter((group) => group.actual && (group.expected || group.previous));
  const compared = new Set(comparisons.flatMap(Object.values));
  return {comparisons, others: files.filter((file) => !compared.has(file))};
}

function captioned(file, caption) {
  const size = h('span');
  const image = picture(file, caption);
  image.addEventListener('load', () => fill(size, `${image.naturalWidth} × ${image.naturalHeight}`));
  return h('figure', {}, h('figcaption', {}, fileLink(file, caption), size), image);
}

function slider(left, leftName, right) {
  const images = [picture(left, leftName), picture(right, 'Actual')];
  // Both shrink by the same factor, so that images of different sizes still line up.
  const scale = () => {
    const widest = Math.max(...images.map((image) => image.naturalWidth));
    frame.style.width = `min(100%, ${widest}px)`;
    images.forEach((image) => image.style.width = percent(image.naturalWidth, widest));
  };
  images.forEach((image) => image.addEventListener('load', scale));
  const frame = h('figure', {style: '--split: 50%'},
    h('figcaption', {}, h('span', {}, leftName), h('span', {}, 'Actual')),
    h('div', {class: 'slider'},
      images.map((image) => h('div', {}, image)),
      h('input', {
        type: 'range', min: 0, max: 100, value: 50, 'aria-label': `Split between ${leftName.toLowerCase()} and actual`,
        oninput: (event) => frame.style.setProperty('--split', `${event.target.value}%`),
      })));
  return frame;
}

function imageComparison({name, expected, actual, diff, previous}) {
  const [base, baseName] = expected ? [expected, 'Expected'] : [previous, 'Previous'];
  const mode = (label, content) => ({label, render: () => h('div', {class: 'stage'}, content())});
  const {buttons, panel} = switcher('Way to compare', [
    diff && mode('Diff', () => captioned(diff, 'Diff')),
    mode('Slider', () => slider(base, baseName, actual)),
    mode('Side by side', () => [captioned(base, baseName), captioned(actual, 'Actual')]),
    mode('Actual', () => captioned(actual, 'Actual')),
    expected && mode('Expected', () => captioned(expected, 'Expected')),
    previous && mode('Previous', () => captioned(previous, 'Previous')),
  ].filter(Boolean));
  return h('div', {class: 'card'}, h('div', {class: 'bar'}, h('strong', {}, name), buttons), panel);
}

function textComparison({name, expected, actual, previous}, texts) {
  const base = expected ?? previous;
  const sides = base.path in texts && actual.path in texts && markDifference(texts[base.path], texts[actual.path]);
  return h('div', {class: 'card'},
    h('div', {class: 'bar'}, h('strong', {}, name), fileLink(base), fileLink(actual)),
    sides && h('div', {class: 'texts'}, h('pre', {class: 'expected'}, sides[0]), h('pre', {class: 'received'}, sides[1])));
}

let traceViewerCheck;

/** The viewer needs a server, and comes with that of `playwright:report`. */
function hasTraceViewer() {
  return traceViewerCheck ??= location.protocol === 'file:'
    ? Promise.resolve(false)
    : fetch('trace/index.html', {method: 'HEAD'}).then((response) => response.ok, () => false);
}

function traceCard(file) {
  const action = h('span');
  hasTraceViewer().then((served) => {
    const viewer = `trace/index.html?trace=${encodeURIComponent(new URL(urlOf(file), location.href))}`;
    fill(action, served
      ? h('a', {class: 'button', href: viewer, target: '_blank'}, 'Open trace')
      : h('span', {class: 'muted'}, 'To open it, run ', h('code', {}, 'mvn playwright:report'),
          ' or ', h('code', {}, 'gradle playwright --args=report')));
  });
  return h('div', {class: 'card'}, h('div', {class: 'bar'}, action, fileLink(file, file.path.split('/').pop())));
}

function mediaCard(file) {
  return h('figure', {class: 'card'},
    h('figcaption', {class: 'bar'}, fileLink(file)),
    isImage(file)
      ? picture(file, file.name)
      : h('video', {src: urlOf(file), controls: '', preload: 'metadata', 'aria-label': printable(file.name)}));
}

function fileCard(file, texts) {
  if (!(file.path in texts)) {
    return h('div', {class: 'card'}, h('div', {class: 'bar'}, fileLink(file), h('span', {class: 'muted'}, file.contentType)));
  }
  return h('details', {class: 'card'},
    h('summary', {}, file.name),
    h('pre', {}, texts[file.path]),
    h('div', {class: 'bar'}, fileLink(file, 'Open the file'), copyButton('Copy', texts[file.path])));
}

function attachmentSections(attempt, texts) {
  const {comparisons, others} = groupFiles(attempt.attachments);
  const traces = others.filter(isTrace);
  const media = others.filter((file) => isImage(file) || file.contentType.startsWith('video/'));
  const rest = others.filter((file) => !traces.includes(file) && !media.includes(file));
  return {
    snapshots: section('Snapshots',
      comparisons.map((group) => isImage(group.actual) ? imageComparison(group) : textComparison(group, texts))),
    traces: section('Trace', traces.map(traceCard)),
    media: section('Screenshots and videos', media.length > 0 && h('div', {class: 'media'}, media.map(mediaCard))),
    files: section('Attachments', rest.map((file) => fileCard(file, texts))),
  };
}
