<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>skeleton</artifactId>
    <version>1.0</version>
  </parent>
  <artifactId>logical</artifactId>

  <dependencies>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>replay</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The grader's style check: mvn -q -Pstyle validate -->
    <profile>
      <id>style</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <id>style</id>
                <phase>validate</phase>
                <goals><goal>check</goal></goals>
                <configuration>
                  <configLocation>${project.basedir}/../style.xml</configLocation>
                  <includeTestSourceDirectory>false</includeTestSourceDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- The maintainers' build runs these tests against the reference, not against the stubs. -->
    <profile>
      <id>checks</id>
      <properties>
        <skipTests>true</skipTests>
        <errorprone.extra>-Xep:UnusedVariable:OFF -Xep:DoNotCallSuggester:OFF</errorprone.extra>
      </properties>
    </profile>
  </profiles>
</project>
