def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/playwright-reports/results.json'))
assert results.tests*.outcome == ['passed']

assert new File(basedir, 'target/playwright-fixtures.md').text.contains('A fixture is built for each test')
def log = new File(basedir, 'build.log').text
assert log =~ /button: Locator/ : 'fixtures'
assert log =~ /chromium-headless-shell: / : 'install'
assert log =~ /Version 1\.\d+/ : 'cli'
assert log =~ /User property: playwright.args/ : 'help'
assert !(log =~ /\[WARNING\]/) : 'a new project builds without a warning'
