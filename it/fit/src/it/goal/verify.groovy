import groovy.json.JsonSlurper

def results = new JsonSlurper().parse(new File(basedir, 'target/first/results.json'))
assert results.tests.collect { "$it.method $it.outcome ${it.attempts.size()}".toString() }.sort() ==
    ['exits failed 2', 'seesTheStrongestSettings passed 1']

def log = new File(basedir, 'build.log').text
assert log.contains('There is no setting "wrokers"') && log.contains('did you mean "workers"?')
assert log.contains('No tests were found.')
assert log.contains('Playwright tests are skipped.')
assert log.contains('Flakes: 1')
