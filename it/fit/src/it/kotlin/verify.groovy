def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/playwright-reports/results.json'))
assert results.tests*.outcome == ['passed'] * 3
