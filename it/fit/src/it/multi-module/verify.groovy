assert new File(basedir, 'build.log').text.contains('Apache Maven 3.9')

def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'e2e/target/playwright-reports/results.json'))
assert results.tests.collect { [it.method, it.outcome] } == [['greetsTheConfiguredVisitor', 'passed']]
