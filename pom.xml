<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <!-- The skeleton must build alone, so the shared settings live there and this POM inherits them. -->
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>skeleton</artifactId>
    <version>1.0</version>
    <relativePath>skeleton/pom.xml</relativePath>
  </parent>
  <artifactId>crashlab</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>skeleton</module>
    <module>tests</module>
    <module>grader</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>checks</id>
      <build>
        <plugins>
          <!-- solution/ is in no module's folder, so its layout is checked from here. -->
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java/**/*.java</include>
                  <include>solution/**/*.java</include>
                </includes>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <executions>
              <execution>
                <id>agent</id>
                <goals><goal>prepare-agent</goal></goals>
                <configuration>
                  <includes><include>crashlab.*</include></includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
