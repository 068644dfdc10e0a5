new File(basedir, 'pom-before.txt').text = new File(basedir, 'pom.xml').text
return true
