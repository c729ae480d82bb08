<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>skeleton</artifactId>
    <version>{{version}}</version>
  </parent>
  <artifactId>{{assignment}}</artifactId>

  <properties>
    <skipStyle>false</skipStyle>
    <!-- A misspelt -Dgroups or -Dtest must not pass. -->
    <failIfNoTests>true</failIfNoTests>
    <surefire.failIfNoSpecifiedTests>true</surefire.failIfNoSpecifiedTests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    {{>starter/lab-jar}}
  </dependencies>
</project>
