import java.util.zip.ZipEntry
import java.util.zip.ZipOutputStream

def project = new File(basedir, 'mon projet \u00e9t\u00e9')
def jars = new File(project, 'lib/' + 'l' * 200)
jars.mkdirs()
assert new File(basedir, 'src').renameTo(new File(project, 'src'))

// Longer than the 128 KB that Linux allows one argument, and four times a Windows command line.
def count = 330
def dependencies = (1..count).collect { number ->
  def jar = new File(jars, "${'j' * 200}-${number}.jar")
  new ZipOutputStream(jar.newOutputStream()).withCloseable { it.putNextEntry(new ZipEntry(number == count ? 'last-jar.txt' : 'a.txt')) }
  "<dependency><groupId>fit</groupId><artifactId>jar-$number</artifactId><version>1</version>" +
      "<scope>system</scope><systemPath>\${project.basedir}/lib/$jars.name/$jar.name</systemPath></dependency>"
}
def pom = new File(basedir, 'pom.xml').getText('UTF-8')
new File(project, 'pom.xml').write(pom.replace('<!-- many jars -->', dependencies.join('\n')).replace('../parent', '../../parent'), 'UTF-8')
return true
