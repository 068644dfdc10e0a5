basedir.eachDirMatch(~/(testng|junit4).*/) { module ->
  def annotation = module.name.startsWith('testng') ? 'org.testng.annotations.Test' : 'org.junit.Test'
  def file = new File(module, 'src/test/java/shop/OldTest.java')
  file.parentFile.mkdirs()
  file.text = "package shop; public class OldTest { @$annotation public void fails() { throw new AssertionError(); } }"
}
return true
