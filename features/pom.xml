<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tetraconformance</groupId>
    <artifactId>tetra-conformance-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tetra-features</artifactId>
  <description>The abstract test suite</description>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/tetraconformance/features</targetPath>
        <includes>
          <include>*/*.feature</include>
          <include>*/*.gherkin</include>
          <include>*/*.yaml</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
