module.exports = {
  testDir: 'tests',
  workers: 2,
  use: {
    launchOptions: {executablePath: process.env.BENCHMARK_BROWSER},
    reuseContext: Boolean(process.env.BENCHMARK_REUSE),
  },
};
