import groovy.json.JsonSlurper

for (name in ['platform-8', 'testng-7', 'platform-7', 'testng-8']) {
  def run = new JsonSlurper().parse(new File(basedir, "target/$name/results.json"))
  assert run.tests.collectEntries { [it.title, it.outcome] } == [
    'shows a drink | tea |': 'passed',
    'shows a drink | coffee |': 'passed',
    'fails softly': 'failed',
  ]
  def failed = run.tests.find { it.outcome == 'failed' }.attempts[0]
  assert failed.steps.findAll { it.failed }*.title == ['Then the heading is "Cart"']
  assert failed.attachments*.name.containsAll(['trace', 'error-context'])
  assert run.tests.collect { it.attempts[0].workerIndex }.unique().size() > 1
}
def log = new File(basedir, 'build.log').text
assert (log =~ /(?m)Tests run: 3, Failures: 1, Errors: 0, Skipped: 0$/).count == 4
