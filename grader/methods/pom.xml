<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>crashlab</artifactId>
    <version>1.2</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>methods</artifactId>
  <description>Each recovery method's driver, checks and rules.</description>

  <dependencies>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>harness</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
