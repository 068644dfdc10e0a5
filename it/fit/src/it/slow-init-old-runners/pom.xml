<?xml version="1.0" encoding="UTF-8"?>
<!-- Each module has a failing test, which mvn test must still run after init. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>fit</groupId>
  <artifactId>old-runners</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>testng</module>
    <module>testng-suite</module>
    <module>testng-unified</module>
    <module>junit4</module>
    <module>junit4-old</module>
    <module>junit4-unified</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.15.0</version>
      </plugin>
    </plugins>
  </build>
</project>
