assert new File(basedir, 'linked-jdk').delete()

def outcomes = { folder ->
  new groovy.json.JsonSlurper().parse(new File(basedir, "target/$folder/results.json")).tests.collectEntries { [it.method, it.outcome] }
}
assert outcomes('forked') == [hasWhatSurefireWouldGiveIt: 'passed', hasTheBuildsSettings: 'passed']
assert outcomes('bound') == outcomes('forked')
assert outcomes('alone') == [hasWhatSurefireWouldGiveIt: 'failed', hasTheBuildsSettings: 'passed']
assert new File(basedir, 'build.log').text.count('Using argLine, systemPropertyVariables, ') == 2
