assert new File(basedir, 'target/runs.txt').readLines() == ['unit', 'browser']
assert new File(basedir, 'target/playwright-reports/TEST-shop.MovedTest.xml').exists()
