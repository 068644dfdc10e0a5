<?xml version="1.0" encoding="UTF-8"?>
<!-- prebuild.groovy moves this to a path with spaces and accents, and lengthens its classpath. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>awkward-machine</artifactId>

  <properties>
    <argLine>-Duser.language=tr -Duser.country=TR</argLine>
  </properties>

  <dependencies>
    <!-- many jars -->
  </dependencies>
</project>
