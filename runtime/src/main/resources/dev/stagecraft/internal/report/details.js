// One test and its attempts.

const STEP_KINDS = {setup: 'Set up ', teardown: 'Tear down '};

/** A boxed fixture is left out, unless it is where the test failed. */
function stepList(steps, attempt) {
  const shown = steps.filter((step) => !step.boxed || step.failed);
  return shown.length > 0 && h('ul', {class: 'steps'}, shown.map((step) => h('li', {}, stepItem(step, attempt))));
}

function stepTitle(step) {
  const verb = STEP_KINDS[step.kind];
  return verb ? [h('span', {class: 'muted'}, verb), h('code', {}, step.title)] : step.title;
}

function stepSource(step) {
  return Boolean(step.file) && h('span', {class: 'muted step-source', title: step.file}, `${step.file.split('/').pop()}:${step.line}`);
}

function stepItem(step, attempt) {
  const shownOutcome = step.failed ? 'failed' : 'passed';
  const length = attempt.endTime - attempt.startTime;
  const place = `left: ${percent(step.startTime - attempt.startTime, length)}; width: ${percent(step.durationMs, length)}`;
  // An error passes through the steps around it, and is shown where it began.
  const showsError = Boolean(step.error) && !step.steps.some((inner) => inner.failed);
  const line = [
    icon(shownOutcome),
    h('span', {class: 'what'}, stepTitle(step), stepSource(step)),
    h('span', {class: `track ${shownOutcome}`}, h('span', {style: place})),
    h('span', {class: 'time'}, duration(step.durationMs)),
    showsError && h('span', {class: 'step-error'}, step.error),
  ];
  const children = stepList(step.steps, attempt);
  return children
    ? h('details', {open: step.failed ? '' : null}, h('summary', {class: 'step'}, line), children)
    : h('div', {class: 'step'}, line);
}

function attemptWords(attempt) {
  const shownOutcome = shownOutcomeOf(attempt);
  if (attempt.status === 'timedOut') return 'Timed out';
  if (shownOutcome === 'passed' && attempt.status === 'failed') return 'Failed as expected';
  if (shownOutcome === 'failed' && attempt.status === 'passed') return 'Expected to fail, but passed';
  return SHOWN_OUTCOMES[shownOutcome].words;
}

function attemptFacts(attempt) {
  const ran = attempt.workerIndex >= 0;
  return [
    attemptWords(attempt), ran && duration(attempt.durationMs), ran && `worker ${attempt.workerIndex}`,
    ran && `started at ${new Date(attempt.startTime).toLocaleTimeString()}`,
  ].filter(Boolean).join(' · ');
}

/** `adapt` may replace the sections of files, as UI mode does. */
function attemptView(test, attempt, adapt) {
  attempt.endTime ??= endOf(attempt);
  const files = adapt(attachmentSections(attempt, test.texts), attempt);
  const context = test.texts[attempt.attachments.find((file) => file.name === 'error-context')?.path];
  const steps = stepList(attempt.steps, attempt);
  const output = (text) => text && h('div', {class: 'card'}, h('pre', {}, text));
  return [
    section('Notes', attempt.annotations.length > 0 && h('dl', {class: 'notes'},
      attempt.annotations.map((note) => [h('dt', {}, note.type), h('dd', {}, note.description)]))),
    section('Errors', attempt.errors.map((error, index) =>
      errorCard(error, attempt.attachments, index === 0 && context && copyButton('Copy error context', context)))),
    files.snapshots,
    files.traces,
    section('Steps', steps && h('div', {class: 'card'}, steps)),
    files.media,
    section('Output', output(attempt.stdout)),
    section('Error output', output(attempt.stderr)),
    files.files,
  ];
}

/** Opens on the attempt asked for, else on the first that failed, else on the last. */
function attemptsView(test, asked, adapt = (files) => files) {
  const failure = test.attempts.findIndex((attempt) => shownOutcomeOf(attempt) === 'failed');
  const fallback = failure >= 0 ? failure : test.attempts.length - 1;
  const facts = h('span', {class: 'muted'});
  const {buttons, panel} = switcher('Attempts', test.attempts.map((attempt) => ({
    label: [icon(shownOutcomeOf(attempt)), attempt.retry ? `Retry ${attempt.retry}` : 'First run'],
    render: () => {
      fill(facts, attemptFacts(attempt));
      return attemptView(test, attempt, adapt);
    },
  })), /^\d+$/.test(asked) && asked < test.attempts.length ? Number(asked) : fallback);
  return [h('div', {class: 'about attempts'}, test.attempts.length > 1 && buttons, facts), panel];
}

function testView(test, state) {
  const filterLink = (filter, text) => h('a', {class: 'label', href: addressOf(filter)}, text);
  return [
    h('a', {class: 'back', href: addressOf({...state, test: '', attempt: ''})}, '← All tests'),
    h('h2', {}, icon(test.shownOutcome), h('span', {}, test.name)),
    h('div', {class: 'about'},
      h('span', {class: 'muted'}, test.className),
      test.project && filterLink({project: test.project}, test.project),
      test.tags.map((tag) => filterLink({tag}, `@${tag}`))),
    test.history.length > 1 && h('div', {class: 'about'},
      historyBars(test.history),
      h('span', {class: 'muted'}, historyWords(test.history)),
      test.instability > 0 && h('span', {class: 'label flaky'}, 'unstable')),
    h('div', {class: 'command'}, h('code', {}, test.rerun), copyButton('Copy', test.rerun)),
    attemptsView(test, state.attempt),
  ];
}
