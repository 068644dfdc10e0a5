// What each worker ran, and when.

const LANE_HEIGHT = 32;
const AXIS_HEIGHT = 28;

/** A lane for each seat, holding its attempts in order of time. */
function lanesOf(run) {
  const seats = new Map();
  for (const test of run.tests) {
    test.attempts.forEach((attempt, index) => {
      if (attempt.parallelIndex < 0) return;
      if (!seats.has(attempt.parallelIndex)) seats.set(attempt.parallelIndex, []);
      const shownOutcome = shownOutcomeOf(attempt);
      seats.get(attempt.parallelIndex).push({
        test, attempt, index, start: attempt.startTime - run.startTime, end: endOf(attempt) - run.startTime,
        shownOutcome: shownOutcome === 'passed' && test.shownOutcome === 'flaky' ? 'flaky' : shownOutcome,
      });
    });
  }
  return [...seats].sort(([a], [b]) => a - b).map(([seat, bars]) => ({seat, bars: bars.sort((a, b) => a.start - b.start)}));
}

function axis(length, zoom, height) {
  const steps = [10, 20, 50, 100, 200, 500, 1e3, 2e3, 5e3, 1e4, 3e4, 6e4, 12e4, 3e5, 6e5, 18e5, 36e5];
  const step = steps.find((candidate) => length / candidate <= 10 * zoom) ?? length / (10 * zoom);
  return Array.from({length: Math.ceil(length / step)}, (_, i) => {
    const x = percent(i * step, length);
    return [svg('line', {x1: x, x2: x, y1: 0, y2: height}), svg('text', {x, y: 18, dx: 4}, duration(i * step))];
  });
}

class Timeline {
  #lanes;
  #length;
  #height;
  #bars = new Map();
  #at = {lane: 0, index: -1};
  #ticks = svg('g');
  #cursor = svg('rect', {class: 'cursor'});
  #pointed = h('div', {class: 'pointed', role: 'status'});
  #chart;

  constructor(run, lanes) {
    this.#lanes = lanes;
    this.#length = lanes.reduce((length, {bars}) => Math.max(length, bars.at(-1).end), Math.max(1, run.durationMs));
    this.#height = AXIS_HEIGHT + lanes.length * LANE_HEIGHT + 6;
    this.#chart = svg('svg', {height: this.#height, 'aria-hidden': true},
      this.#ticks, lanes.map(({bars}, lane) => bars.map((bar, index) => this.#rect(bar, lane, index))), this.#cursor);
    this.#zoom(1);
  }

  render() {
    const busy = ({bars}) => Math.min(100, Math.round(100 * bars.reduce((sum, bar) => sum + bar.end - bar.start, 0) / this.#length));
    const pointAt = ({target}) => this.#bars.has(target) && this.#point(this.#bars.get(target));
    return [
      h('label', {class: 'zoom'}, 'Zoom',
        h('input', {type: 'range', min: 0, max: 7, value: 0, oninput: (event) => this.#zoom(2 ** event.target.value)})),
      h('div', {class: 'timeline'},
        h('div', {class: 'seats'}, this.#lanes.map((lane) =>
          h('div', {}, `Worker ${lane.seat} `, h('span', {class: 'time'}, `${busy(lane)}% busy`)))),
        h('div', {
          class: 'lanes', tabindex: 0, role: 'application', 'aria-label': 'Attempts by worker',
          onpointerover: pointAt, onclick: (event) => pointAt(event) && this.#open(), onkeydown: (event) => this.#onKey(event),
        }, this.#chart)),
      this.#pointed,
    ];
  }

  #place(bar, lane) {
    return {
      x: percent(bar.start, this.#length), width: percent(Math.max(bar.end - bar.start, 1), this.#length),
      y: AXIS_HEIGHT + lane * LANE_HEIGHT + 4, height: LANE_HEIGHT - 8,
    };
  }

  #rect(bar, lane, index) {
    const rect = svg('rect', {class: bar.shownOutcome, ...this.#place(bar, lane)});
    this.#bars.set(rect, {lane, index});
    return rect;
  }

  #zoom(factor) {
    this.#chart.setAttribute('width', `${100 * factor}%`);
    // Gaps between bars would swallow bars that are only a few pixels wide.
    this.#chart.classList.toggle('roomy', this.#lanes.every(({bars}) => bars.length < 200 * factor));
    fill(this.#ticks, axis(this.#length, factor, this.#height));
  }

  #bar() {
    return this.#lanes[this.#at.lane].bars[this.#at.index];
  }

  #point(at) {
    this.#at = at;
    const bar = this.#bar();
    configure(this.#cursor, this.#place(bar, at.lane));
    fill(this.#pointed, icon(bar.shownOutcome),
      h('a', {href: this.#address()}, `${bar.test.suite} › ${bar.test.name}`),
      bar.test.project && h('span', {class: 'label'}, bar.test.project),
      h('span', {class: 'muted'},
        bar.attempt.retry > 0 && `retry ${bar.attempt.retry}, `, `${duration(bar.end - bar.start)} from ${duration(bar.start)}`));
    return true;
  }

  #address() {
    return addressOf({test: this.#bar().test.id, attempt: this.#bar().index});
  }

  #open() {
    if (this.#bar()) location.hash = this.#address();
  }

  #onKey(event) {
    if (event.key === 'Enter') return this.#open();
    const [across, along] = {ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1]}[event.key] ?? [];
    if (across === undefined) return;
    event.preventDefault();
    const within = (index, list) => Math.max(0, Math.min(list.length - 1, index));
    const lane = within(this.#at.lane + across, this.#lanes);
    const {bars} = this.#lanes[lane];
    const time = this.#bar()?.start ?? 0;
    this.#point({lane, index: within(across ? bars.findLastIndex((bar) => bar.start <= time) : this.#at.index + along, bars)});
    this.#cursor.scrollIntoView({block: 'nearest', inline: 'nearest'});
  }
}

function timelineView(run) {
  const lanes = lanesOf(run);
  return [
    h('h2', {}, 'Timeline'),
    h('p', {class: 'muted'}, 'Each bar is an attempt, with its fixtures. Point at one or use the arrow keys; click or press Enter to open it.'),
    lanes.length > 0 ? new Timeline(run, lanes).render() : h('p', {class: 'empty'}, 'No test ran.'),
  ];
}
