<!-- Read where it lies, so no repository, mirror or cache has a say. -->
<dependency>
  <groupId>crashlab</groupId>
  <artifactId>lab</artifactId>
  <version>${project.version}</version>
  <scope>system</scope>
  <systemPath>${labJar}</systemPath>
</dependency>
