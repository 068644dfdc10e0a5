def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/playwright-reports/results.json'))
def tests = results.tests.collectEntries { [it.method, it] }
assert tests.collectEntries { name, test -> [name, test.outcome] } == [
    greets: 'passed', failsAsExpected: 'passed', hangsOnce: 'flaky', lacksItsFixture: 'passed',
    hasBothFields: 'passed', getsBeansAndFixtures: 'passed']
assert tests.hangsOnce.attempts[0].errors*.message.join().contains('Test timeout of 1ms exceeded')
assert tests.lacksItsFixture.attempts[0].errors*.message.join().contains('no thread today')
assert tests.greets.attempts[0].steps*.kind.contains('assertion')
return true
