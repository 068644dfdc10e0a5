def log = new File(basedir, 'build.log').text
assert log.contains('Apache Maven 3.9')
assert log.count('No tests were found.') == 2

def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'e2e/target/playwright-reports/results.json'))
assert results.tests.collect { [it.method, it.outcome] } == [['greetsTheConfiguredVisitor', 'passed']]
