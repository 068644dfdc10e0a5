<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>maven-ends</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.stagecraft</groupId>
        <artifactId>playwright-maven-plugin</artifactId>
        <configuration>
          <webServer>
            <command>echo ready; sleep 600</command>
            <waitForOutput>ready</waitForOutput>
          </webServer>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
