import groovy.json.JsonSlurper

def reports = new File(basedir, 'out/playwright-reports')
def run = new JsonSlurper().parse(new File(reports, 'results.json'))
assert run.status == 'passed'
assert run.tests*.method == ['first', 'second']
assert run.tests.collect { new File(reports, it.attempts[0].attachments[0].path).text } == ['1/2', '2/2']
assert new File(reports, 'index.html').exists()
assert !new File(basedir, 'target').exists()
