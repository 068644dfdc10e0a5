module.exports = {
  testDir: 'tests',
  workers: 2,
  retries: 1,
  use: {
    baseURL: process.env.BENCHMARK_URL,
    storageState: 'login.json',
    launchOptions: {executablePath: process.env.BENCHMARK_BROWSER},
    reuseContext: Boolean(process.env.BENCHMARK_REUSE),
  },
  projects: [
    {name: 'desktop'},
    {name: 'tablet', use: {viewport: {width: 800, height: 1100}}},
  ],
};
