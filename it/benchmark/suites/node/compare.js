// Times Playwright's comparator. It does what CompareImages does for ours.
const fs = require('fs');
const compare = require('playwright-core/lib/coreBundle').utils.getComparator('image/png');

const [expected, actual] = process.argv.slice(2).map(file => fs.readFileSync(file));
const times = [];
let pixels;
for (let i = 0; i < 11; i++) {
  const start = performance.now();
  const difference = compare(actual, expected, {});
  pixels = difference?.diff.length ? parseInt(difference.errorMessage) : 0;
  times.push(performance.now() - start);
}
console.log(`${pixels} pixels, first ${times[0]} ms, median ${times.sort((a, b) => a - b)[5]} ms`);
