<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>skeleton</artifactId>
    <version>{{version}}</version>
  </parent>
  <artifactId>engine</artifactId>

  <dependencies>
    {{>starter/lab-jar}}
  </dependencies>
</project>
