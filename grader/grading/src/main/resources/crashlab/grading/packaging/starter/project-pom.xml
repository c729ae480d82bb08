<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>crashlab</groupId>
  <artifactId>skeleton</artifactId>
  <version>{{version}}</version>
  <packaging>pom</packaging>

  <modules>
    <module>engine</module>
    <module>{{assignment}}</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- Lets -Dtest=NAME work from this folder, although only one module has that test. -->
    <surefire.failIfNoSpecifiedTests>false</surefire.failIfNoSpecifiedTests>
    <reportFailuresOnce>true</reportFailuresOnce>
    <testOrder>crashlab.replay.junit.ByNumber</testOrder>
    <skipStyle>true</skipStyle>
    <labJar>${project.basedir}/../lab.jar</labJar>
    {{#dropped}}
    <!-- These sections earn no points in this course. -->
    <excludedGroups>{{dropped}}</excludedGroups>
    {{/dropped}}
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.6</version>
          <configuration>
            <trimStackTrace>true</trimStackTrace>
            <runOrder>alphabetical</runOrder>
            <!-- Otherwise each failure's report is printed twice. -->
            <statelessTestsetInfoReporter>
              <disable>${reportFailuresOnce}</disable>
            </statelessTestsetInfoReporter>
            <properties>
              <configurationParameters>
                junit.jupiter.testmethod.order.default = ${testOrder}
                crashlab.batch = true
              </configurationParameters>
            </properties>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
  {{#style}}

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
                  <skip>${skipStyle}</skip>
                  <configLocation>${project.basedir}/../style.xml</configLocation>
                  <includeTestSourceDirectory>false</includeTestSourceDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
  {{/style}}
</project>
