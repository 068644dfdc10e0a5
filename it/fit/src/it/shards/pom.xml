<?xml version="1.0" encoding="UTF-8"?>
<!-- Two shards and their merged report, in a build directory of the project's choosing. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>shards</artifactId>

  <properties>
    <playwright.fullyParallel>true</playwright.fullyParallel>
  </properties>

  <build>
    <directory>${project.basedir}/out</directory>
  </build>
</project>
