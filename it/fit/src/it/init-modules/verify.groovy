def log = new File(basedir, 'build.log').text
assert log.contains('The project has junit-jupiter-api 5.9.3')
assert log =~ /Now run: mvn dev.stagecraft:playwright-maven-plugin:[^:]+:test -am -pl :app\R/
assert ['pom.xml', 'lib/pom.xml'].every { !new File(basedir, it).text.contains('stagecraft') }

def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'app/target/playwright-reports/results.json'))
assert results.tests.collect { [it.className, it.outcome] } == [['com.acme.shop.e2e.GreetingTest', 'passed']]
