['lombok-first', 'lombok-last'].each { order ->
  def results = new groovy.json.JsonSlurper().parse(new File(basedir, "target/$order/playwright-reports/results.json"))
  assert results.tests*.outcome == ['passed']

  def (missed, covered) = new File(basedir, "target/$order/site/jacoco/jacoco.csv").readLines()[1].split(',')[3..4]
  assert missed == '0' && covered != '0'
}
return true
