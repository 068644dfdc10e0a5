['surefire-reports', 'playwright-reports'].each { folder ->
  def report = new groovy.xml.XmlSlurper().parse(new File(basedir, "target/$folder/TEST-shop.HomeTest.xml"))
  assert [report.@tests, report.@failures, report.@errors, report.@skipped]*.text() == ['1', '0', '0', '0']
}
return true
