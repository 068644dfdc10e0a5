def log = new File(basedir, 'build.log').getText('UTF-8')
assert log.contains("Stagecraft's annotation processor did not run on shop.HomeTest")
assert log.contains('<artifactId>stagecraft-processor</artifactId>')

def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/mended/playwright-reports/results.json'))
assert results.tests*.outcome == ['passed']
