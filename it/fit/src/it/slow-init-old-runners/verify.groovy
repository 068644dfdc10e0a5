def log = new File(basedir, 'build.log').text
def modules = basedir.listFiles().findAll { new File(it, 'pom.xml').exists() }
assert modules.size() == 6
modules.each { module ->
  def reports = new File(module, 'target/surefire-reports').listFiles().findAll { it.name ==~ /TEST-.*xml/ }*.text.join()
  assert reports =~ /<testcase name="fails"[^>]*>\s*<failure/ : module.name
  assert reports =~ /<testcase name="greetsOnClick/ : module.name
  def sample = new File(module, 'src/test/java/shop/e2e/GreetingTest.java').text
  assert sample.contains('org.testng') == module.name.startsWith('testng')
  assert log =~ /${module.name} \.+ FAILURE/
}
return true
