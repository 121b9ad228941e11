<?xml version="1.0" encoding="UTF-8"?>
<!-- Holds this example to the suite's own format, lint and nullness rules. A product needs only pom.xml. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tetraconformance</groupId>
    <artifactId>tetra-conformance-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>example-radio-checks</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-codec</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <directory>target/checks</directory>
  </build>
</project>
