<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>crashlab</artifactId>
    <version>1.2</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>exercises</artifactId>
  <description>Written logs: reading, explaining and generating them, with sheets and keys.</description>

  <dependencies>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>methods</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
  </dependencies>
</project>
