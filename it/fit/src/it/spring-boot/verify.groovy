[4: ['JUnit 6.', 'playwright-1.64'], 3: ['JUnit 5.12', 'playwright-1.62']].each { boot, versions ->
  def text = new File(basedir, "target/boot-$boot/playwright-reports/results.json").getText('UTF-8')
  assert new groovy.json.JsonSlurper().parseText(text).tests*.outcome == ['passed', 'passed']
  assert versions.every { text.contains(it) }

  def uses = (text =~ /worker (\d) uses port (\d+)/).collect()
  assert uses.collect { it[1] }.toSet().size() == 2 : 'two workers'
  assert uses.collect { it[2] }.toSet().size() == 1 : 'one application context'
}
return true
