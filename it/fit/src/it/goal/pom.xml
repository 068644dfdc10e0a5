<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>goal</artifactId>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.stagecraft</groupId>
        <artifactId>playwright-maven-plugin</artifactId>
        <configuration>
          <retries>1</retries>
          <argLine>-Dfrom.argLine="two words"</argLine>
          <use>
            <locale>de-DE</locale>
            <timezoneId>Europe/Berlin</timezoneId>
          </use>
          <project>
            <second>
              <testMatch>
                <pattern>SettingsTest</pattern>
                <pattern>ExitTest</pattern>
              </testMatch>
              <use>
                <locale>it-IT</locale>
              </use>
            </second>
          </project>
        </configuration>
        <executions>
          <execution>
            <id>misspelt</id>
            <configuration>
              <wrokers>2</wrokers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
