<?xml version="1.0" encoding="UTF-8"?>
<!-- A project that configures its test JVM through Surefire, a toolchain and a reserved port. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>like-surefire</artifactId>

  <properties>
    <excludedGroups>playwright, broken</excludedGroups>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-toolchains-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <!-- After the compiler, which would otherwise be forked. -->
            <phase>process-test-classes</phase>
            <goals>
              <goal>toolchain</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <toolchains>
            <jdk>
              <vendor>linked</vendor>
            </jdk>
          </toolchains>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.1</version>
        <executions>
          <execution>
            <goals>
              <goal>reserve-network-port</goal>
            </goals>
            <configuration>
              <portNames>shop.port</portNames>
            </configuration>
          </execution>
          <execution>
            <id>late-parameter</id>
            <goals>
              <goal>regex-property</goal>
            </goals>
            <configuration>
              <name>lenient</name>
              <value>x</value>
              <regex>x</regex>
              <replacement>true</replacement>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>@${project.basedir}/options.txt -Dport.in.argLine=${shop.port} -da:shop.Unchecked</argLine>
          <systemPropertyVariables>
            <base.url>http://localhost:${shop.port}</base.url>
            <repository>${settings.localRepository}</repository>
            <winner>Surefire</winner>
            <playwright.browser>meant for other code</playwright.browser>
          </systemPropertyVariables>
          <systemPropertiesFile>extra/shop.properties</systemPropertiesFile>
          <environmentVariables>
            <SHOP_PORT>${shop.port}</SHOP_PORT>
          </environmentVariables>
          <workingDirectory>target/work</workingDirectory>
          <additionalClasspathElements>
            <element>extra</element>
          </additionalClasspathElements>
          <excludes>
            <exclude>**/JvmTest.java</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <groupId>dev.stagecraft</groupId>
        <artifactId>playwright-maven-plugin</artifactId>
        <configuration>
          <testFailureIgnore>${lenient}</testFailureIgnore>
          <systemPropertyVariables>
            <winner>the goal</winner>
          </systemPropertyVariables>
          <use>
            <baseURL>http://localhost:${shop.port}</baseURL>
            <locale>de-DE</locale>
          </use>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
