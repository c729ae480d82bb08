<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>crashlab</groupId>
    <artifactId>crashlab</artifactId>
    <version>1.2</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>cli</artifactId>
  <description>The commands, and the jar. Tests that need the whole kit are here too.</description>

  <dependencies>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>engine</artifactId>
      <version>${project.version}</version>
    </dependency>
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
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>methods</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>grading</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>exercises</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>crashlab</groupId>
      <artifactId>tests</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.spullara.mustache.java</groupId>
      <artifactId>compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The jar is grader/target/crashlab.jar, where users' scripts look for it. -->
      <plugin>
        <artifactId>maven-clean-plugin</artifactId>
        <configuration>
          <filesets><fileset><directory>../target</directory></fileset></filesets>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>slow-tests</id>
            <!-- Many of them wait for another process. With both cores busy, the better compiler does not pay. -->
            <configuration>
              <forkCount>2</forkCount>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms768m -Xmn512m</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- What the jar carries to work outside a checkout: the child JVM's classes, and the kit's sources. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <mkdir dir="${project.build.outputDirectory}/kit"/>
                <delete><fileset dir="${project.build.outputDirectory}/kit" excludes="*.planted,*.scenarios"/></delete>
                <echo file="${project.build.outputDirectory}/kit/version" message="${project.version}"/>
                <zip destfile="${project.build.outputDirectory}/kit/runner.jar" compress="false">
                  <fileset dir="../../skeleton/engine/target/classes"/>
                  <fileset dir="../../skeleton/files/target/classes"/>
                  <fileset dir="../harness/target/classes"/>
                  <fileset dir="../methods/target/classes"/>
                  <zipfileset src="${org.jspecify:jspecify:jar}" includes="org/**"/>
                </zip>
                <zip destfile="${project.build.outputDirectory}/kit/sources.zip" defaultexcludes="false">
                  <fileset dir="../.." defaultexcludes="false" includes="skeleton/** solution/** handouts/** tests/bank/** tests/correct/** LICENSE"
                      excludes="**/target/** **/.idea/** **/*.iml **/.DS_Store
                          **/pom.xml skeleton/engine/src/test/** skeleton/files/src/test/**"/>
                </zip>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>planted-bugs</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete><fileset dir="${project.build.outputDirectory}/kit" includes="*.planted,*.scenarios"/></delete>
                <java classname="crashlab.tools.PlantedBugCompiler" classpathref="maven.runtime.classpath"
                    fork="true" failonerror="true" jvm="${java.home}/bin/java">
                  <jvmarg line="-XX:+UseSerialGC -XX:TieredStopAtLevel=1"/>
                  <arg value="${project.build.outputDirectory}/kit"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The notice of the libraries in the jar. One with a licence that is not listed here fails the build. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>license-maven-plugin</artifactId>
        <version>2.7.1</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>add-third-party</goal></goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/META-INF/licenses</outputDirectory>
              <fileTemplate>${project.basedir}/../../config/third-party.ftl</fileTemplate>
              <force>true</force>
              <excludedGroups>crashlab</excludedGroups>
              <excludedScopes>test,provided</excludedScopes>
              <licenseMerges>
                <licenseMerge>Apache-2.0|Apache 2.0|Apache License 2.0|Apache License, Version 2.0|The Apache License, Version 2.0|The Apache Software License, Version 2.0|The Apache Software License, version 2.0</licenseMerge>
                <licenseMerge>EPL-2.0|Eclipse Public License v2.0</licenseMerge>
                <licenseMerge>MIT|The MIT License</licenseMerge>
                <!-- The charset detector offers a choice of three. -->
                <licenseMerge>MPL-1.1|Mozilla Public License Version 1.1|GENERAL PUBLIC LICENSE, version 3 (GPL-3.0)|GNU LESSER GENERAL PUBLIC LICENSE, version 3 (LGPL-3.0)</licenseMerge>
              </licenseMerges>
              <includedLicenses>0BSD|Apache-2.0|BSD-3-Clause|EPL-2.0|ISC|LGPL-2.1-or-later|MIT|MPL-1.1</includedLicenses>
              <failOnMissing>true</failOnMissing>
              <failOnBlacklist>true</failOnBlacklist>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.basedir}/../target/crashlab.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>crashlab/tools/**</exclude>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/*.DSA</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE-notice.md</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>crashlab.cli.Main</mainClass>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals><goal>report-aggregate</goal></goals>
                <configuration>
                  <includeCurrentProject>true</includeCurrentProject>
                  <includes><include>crashlab/**/*.class</include></includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Runs the kit as a user of Windows does, under Wine. It needs wine and micromamba. -->
    <profile>
      <id>windows</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.8.1</version>
            <executions>
              <execution>
                <id>maven-for-windows</id>
                <phase>pre-integration-test</phase>
                <goals><goal>unpack</goal></goals>
                <configuration>
                  <artifactItems>
                    <artifactItem>
                      <groupId>org.apache.maven</groupId>
                      <artifactId>apache-maven</artifactId>
                      <version>3.9.9</version>
                      <classifier>bin</classifier>
                      <type>zip</type>
                    </artifactItem>
                  </artifactItems>
                  <outputDirectory>${project.build.directory}/windows/maven</outputDirectory>
                  <markersDirectory>${project.build.directory}/windows/markers</markersDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>windows</id>
                <phase>integration-test</phase>
                <goals><goal>test</goal></goals>
                <configuration>
                  <skipTests>false</skipTests>
                  <failIfNoTests>true</failIfNoTests>
                  <includes><include>**/WindowsCheck.java</include></includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
