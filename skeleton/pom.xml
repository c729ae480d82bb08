<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>crashlab</artifactId>
    <version>1.2</version>
  </parent>
  <artifactId>stubs</artifactId>
  <description>Checks that the stubs compile. A starter has POMs of its own, and tests/ runs the public tests.</description>

  <properties>
    <errorprone.extra>-Xep:UnusedVariable:OFF -Xep:DoNotCallSuggester:OFF</errorprone.extra>
  </properties>

  <dependencies>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>add-source</goal></goals>
            <configuration>
              <sources>
                <source>aries/src/main/java</source>
                <source>undo-only/src/main/java</source>
                <source>redo-only/src/main/java</source>
                <source>undo-redo/src/main/java</source>
                <source>fast-rollback/src/main/java</source>
                <source>repeat-history/src/main/java</source>
                <source>logical/src/main/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>checks</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <configuration>
              <java>
                <includes><include>*/src/*/java/**/*.java</include></includes>
                <excludes><exclude>engine/**</exclude><exclude>files/**</exclude></excludes>
              </java>
            </configuration>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <configuration>
              <sourceDirectories><directory>.</directory></sourceDirectories>
              <excludes>engine/**,files/**,Submit.java</excludes>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
