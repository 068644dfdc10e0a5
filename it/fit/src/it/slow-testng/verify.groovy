import groovy.json.JsonSlurper

for (name in ['forks', 'xml', 'platform']) {
  def reports = new File(basedir, "target/$name")
  def run = new JsonSlurper().parse(new File(reports, 'results.json'))
  assert run.tests.collectEntries { [it.title, it.outcome] } == [
    'failsInTeardown': 'failed',
    'failsSoftly': 'failed',
    'flaky': 'flaky',
    'greets [1] tea': 'passed',
    'greets [2] coffee': 'passed',
  ]
  def files = run.tests.find { it.title == 'failsSoftly' }.attempts[0].attachments
  assert files*.name.containsAll(['by the listener', 'trace', 'screenshot', 'error-context'])
  assert files.every { new File(reports, it.path).exists() }
}
def log = new File(basedir, 'build.log').text
assert (log =~ /(?m)Tests run: \d+, Failures: 2, Errors: 0, Skipped: \d+(, Flakes: \d+)?$/).count == 3
assert log.contains('No tests were found. Left out: 2 TestNG classes')
