def folder = new File(basedir, 'target/allure-results')
def read = { suffix -> folder.listFiles().findAll { it.name.endsWith(suffix) }.collect { new groovy.json.JsonSlurper().parse(it) } }
def results = read('-result.json').sort { it.start }
def label = { result ->
  result.parameters.find { it.name == 'project' }.value + ' ' + (result.name =~ /(row|made) \W?\w+|\w+(?=\(\)$|\(CurrentTest\)$)/)[0][0].replace('"', '')
}

// Allure shows the results with one history id as one test and its retries.
def tests = results.groupBy { it.historyId }.values()
assert tests.every { it.collect(label).unique().size() == 1 }
def expected = [:]
['desktop', 'phone'].each { project ->
  ['row tea', 'row oil', 'row egg', 'row ham', 'made tea', 'pays'].each { expected["$project $it".toString()] = ['passed'] }
  ['row jam', 'made jam'].each { expected["$project $it".toString()] = ['failed', 'passed'] }
  expected["$project off".toString()] = ['skipped']
}
expected['phone pays'] = ['failed', 'passed']
assert tests.size() == expected.size()
assert tests.collectEntries { [label(it[0]), it*.status] } == expected

def failed = results.find { label(it) == 'phone pays' }
def checkOut = failed.steps.find { it.name == 'check out' }
assert checkOut.steps*.name == ['Pay for tea']
assert checkOut.steps[0].steps[0].name.startsWith('Click')
assert failed.steps.find { it.status == 'failed' }.name.contains('toBe')
assert failed.steps*.name.contains('Set up page')
assert failed.attachments*.name.containsAll(['screenshot', 'trace'])
assert failed.attachments.every { new File(folder, it.source).length() > 0 }
assert read('-container.json')*.befores.flatten().findAll { it?.name == 'open' }*.steps*.size() == [1, 1, 1]
assert !new File(basedir, 'build.log').text.contains('Allure')
return true
