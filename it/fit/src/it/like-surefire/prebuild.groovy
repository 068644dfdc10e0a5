import java.nio.file.Files
import java.nio.file.Path

def jdk = Files.createSymbolicLink(new File(basedir, 'linked-jdk').toPath(), Path.of(System.getProperty('java.home')))
new File(basedir, 'toolchains.xml').text = """<toolchains><toolchain>
  <type>jdk</type><provides><vendor>linked</vendor></provides><configuration><jdkHome>$jdk</jdkHome></configuration>
</toolchain></toolchains>"""
return true
