<?xml version="1.0" encoding="UTF-8"?>
<!-- Each execution changes the sources as a user would between two runs. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fit</groupId>
    <artifactId>parent</artifactId>
    <version>1</version>
    <relativePath>../parent</relativePath>
  </parent>

  <artifactId>no-clean</artifactId>

  <properties>
    <shop>src/test/java/shop</shop>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>edit</id>
            <configuration>
              <target>
                <replace file="${shop}/Words.java" token="Option" value="Fixture"/>
                <replace file="${shop}/Words.java" token="first" value="edited"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>rename</id>
            <configuration>
              <target>
                <move file="${shop}/Words.java" tofile="${shop}/Terms.java"/>
                <replace dir="${shop}" token="Words" value="Terms"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>delete</id>
            <configuration>
              <target>
                <delete file="${shop}/Terms.java"/>
                <replace dir="${shop}" token="(Terms.class)" value=""/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
