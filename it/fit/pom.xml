<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stagecraft</groupId>
    <artifactId>stagecraft-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>stagecraft-fit</artifactId>
  <packaging>pom</packaging>
  <name>Stagecraft in other builds</name>
  <description>Builds the projects under src/it with the installed artifacts. -Dinvoker.test=NAME runs one.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven39.version>3.9.16</maven39.version>
    <maven39.home>${project.build.directory}/apache-maven-${maven39.version}</maven39.home>
    <!-- The project jdk-25 is skipped if there is none here. -->
    <jdk25.home>/usr/lib/jvm/temurin-25-jdk-amd64</jdk25.home>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifact>org.apache.maven:apache-maven:${maven39.version}:tar.gz:bin</artifact>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <!-- Folders, since init-empty has no POM. -->
          <pomIncludes>
            <pomInclude>*</pomInclude>
          </pomIncludes>
          <pomExcludes>
            <pomExclude>parent</pomExclude>
            <!-- scripts/compatibility runs these. -->
            <pomExclude>slow-*</pomExclude>
          </pomExcludes>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <parallelThreads>2</parallelThreads>
          <postBuildHookScript>verify</postBuildHookScript>
          <showVersion>true</showVersion>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <scriptVariables>
            <jdk25Home>${jdk25.home}</jdk25Home>
          </scriptVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
