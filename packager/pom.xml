<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tetraconformance</groupId>
    <artifactId>tetra-conformance-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tetra-packager</artifactId>
  <description>Does in the build what the runnable jar would otherwise do at each start</description>

  <dependencies>
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9</version>
    </dependency>
  </dependencies>
</project>
