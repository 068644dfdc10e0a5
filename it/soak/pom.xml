<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.stagecraft</groupId>
  <artifactId>stagecraft-soak</artifactId>
  <version>0.2.0</version>
  <description>1,000 browser tests with random faults. The run fails if it gathers memory, threads, processes or files.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.stagecraft</groupId>
      <artifactId>stagecraft-runtime</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.stagecraft</groupId>
              <artifactId>stagecraft-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.stagecraft</groupId>
        <artifactId>playwright-maven-plugin</artifactId>
        <version>${project.version}</version>
        <configuration>
          <workers>2</workers>
          <fullyParallel>true</fullyParallel>
          <retries>1</retries>
          <reporters>soak.Gauges</reporters>
          <use>
            <screenshot>only-on-failure</screenshot>
            <trace>on-first-retry</trace>
          </use>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
