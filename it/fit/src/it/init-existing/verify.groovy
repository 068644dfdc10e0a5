def after = new File(basedir, 'pom.xml').readLines().iterator()
new File(basedir, 'pom-before.txt').eachLine { line -> assert after.any { it == line } : "lost: $line" }
assert new File(basedir, 'pom.xml').text.count('stagecraft-runtime') == 1
assert new File(basedir, 'build.log').text =~ /Kept .*GreetingTest/

def results = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/playwright-reports/results.json'))
assert results.tests.collect { [it.className, it.outcome] } == [['shop.e2e.GreetingTest', 'passed']]
