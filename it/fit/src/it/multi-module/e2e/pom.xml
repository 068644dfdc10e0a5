<?xml version="1.0" encoding="UTF-8"?>
<!-- Has the browser tests. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>multi-module</artifactId>
    <version>1</version>
  </parent>

  <artifactId>e2e</artifactId>

  <dependencies>
    <dependency>
      <groupId>fit</groupId>
      <artifactId>fixtures</artifactId>
      <version>1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>bound</id>
      <build>
        <plugins>
          <plugin>
            <groupId>dev.stagecraft</groupId>
            <artifactId>playwright-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>test-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
