// Takes the screenshots that both comparators are timed on: a page of text, and the same with a card changed.
const {chromium} = require('@playwright/test');

const card = (n, changed) => `
  <div style="height: 100px; padding: 10px; background: linear-gradient(90deg, hsl(${n * 37} 70% 88%), white)">
    <h3 style="margin: 0">Order ${1000 + n}</h3>
    <p>${(changed ? 'Two bags of tea were sent back on Friday. ' : `Milk, bread and ${n} apples arrive on Monday. `).repeat(7)}</p>
  </div>`;

(async () => {
  const browser = await chromium.launch({executablePath: process.env.BENCHMARK_BROWSER});
  for (const height of [720, 3600]) {
    const page = await browser.newPage({viewport: {width: 1280, height}});
    for (const name of ['before', 'after']) {
      const cards = Array.from({length: height / 120}, (_, n) => card(n, name === 'after' && n % 6 === 2));
      await page.setContent(`<body style="margin: 0; font-family: sans-serif">${cards.join('')}`);
      await page.screenshot({path: `${name}-${height}.png`});
    }
  }
  await browser.close();
})();
