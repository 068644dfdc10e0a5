def project = new File(basedir, 'mon projet \u00e9t\u00e9')
def tests = new groovy.json.JsonSlurper().parse(new File(project, 'target/playwright-reports/results.json'), 'UTF-8').tests
assert tests*.outcome == ['passed']
assert tests[0].attempts[0].attachments*.name.contains('trace')
assert new File(project, 'src/test/snapshots/shop/IndexTest').list()[0].startsWith('INDEX-')
