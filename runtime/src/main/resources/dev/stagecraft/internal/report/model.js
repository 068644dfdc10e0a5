// The results, and the state of the page, which lives in the address so that a view can be linked to.

function unpack(id) {
  const encoded = atob(byId(id).textContent);
  const bytes = new Uint8Array(encoded.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = encoded.charCodeAt(i);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip'))).json();
}

async function loadRun() {
  const [run, extras] = await Promise.all([unpack('results'), unpack('extras')]);
  run.title = extras.title;
  run.tests.forEach((test, index) => describe(Object.assign(test, extras.tests[index])));
  run.byId = new Map(run.tests.map((test) => [test.id, test]));
  return run;
}

function describe(test) {
  // Every test has this tag, so it tells none apart.
  test.tags = test.tags.filter((tag) => tag !== 'playwright');
  test.suite = test.className.slice(test.className.lastIndexOf('.') + 1).replaceAll('$', ' › ');
  test.name = test.repeatIndex ? `${test.title} (repeat ${test.repeatIndex})` : test.title;
  test.durationMs = test.attempts.reduce((sum, attempt) => sum + attempt.durationMs, 0);
  test.instability = instability(test.history);
}

/** Counts passes that needed a retry, and changes of outcome beyond breaking once and being fixed. */
function instability(history) {
  const changes = history.replaceAll('r', 'p').match(/p(?=f)|f(?=p)/g)?.length ?? 0;
  return history.split('r').length - 1 + Math.max(0, changes - 2);
}

function shownOutcomeOf(attempt) {
  if (attempt.status === 'interrupted') return 'interrupted';
  if (attempt.status === 'skipped') return attempt.expectedStatus === 'skipped' ? 'skipped' : 'didNotRun';
  return attempt.status === attempt.expectedStatus ? 'passed' : 'failed';
}

/** An attempt's duration leaves out fixtures with a timeout of their own, such as the browser. */
function endOf(attempt) {
  return attempt.steps.reduce((end, step) => Math.max(end, step.startTime + step.durationMs),
    attempt.startTime + attempt.durationMs);
}

function searchText(test) {
  return test.searchText ??= [
    test.name, test.suite, `${test.className}#${test.method}`, test.project, test.tags.map((tag) => `@${tag}`),
    test.attempts.map((attempt) => [
      attempt.errors.map((error) => `${error.type} ${error.message}`),
      attempt.annotations.map((note) => `${note.type} ${note.description}`)]),
  ].flat(3).join('\n').toLowerCase();
}

/** Every word must occur, a quoted phrase as a whole; one after a minus sign must not. */
function matcher({q, project, tag}) {
  const terms = [...q.toLowerCase().matchAll(/(-?)(?:"([^"]+)"?|(\S+))/g)]
    .map(([, minus, phrase, word]) => ({wanted: !minus, text: phrase ?? word}));
  return (test) => (!project || test.project === project)
    && (!tag || test.tags.includes(tag))
    && terms.every(({wanted, text}) => searchText(test).includes(text) === wanted);
}

const hasOutcome = (test, outcome) =>
  !outcome || (outcome === 'unstable' ? test.instability > 0 : test.shownOutcome === outcome);

function sorted(tests, order) {
  const urgency = Object.keys(SHOWN_OUTCOMES);
  const rank = {
    source: () => 0,
    slowest: (test) => -test.durationMs,
    unstable: (test) => -test.instability,
  }[order] ?? ((test) => urgency.indexOf(test.shownOutcome));
  return [...tests].sort((a, b) => rank(a) - rank(b));
}

const FILTERS = ['q', 'outcome', 'project', 'tag', 'sort'];

function readState() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(['view', ...FILTERS, 'test', 'attempt'].map((key) => [key, parameters.get(key) ?? '']));
}

const addressOf = (state) => '#' + new URLSearchParams(Object.entries(state).filter(([, value]) => value !== ''));
