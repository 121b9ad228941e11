<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tetraconformance</groupId>
    <artifactId>tetra-conformance-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>tetra-pics</artifactId>
  <description>The proforma, reading a PICS, and selection expressions</description>

  <dependencies>
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-adapter-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-support</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.dataformat</groupId>
      <artifactId>jackson-dataformat-csv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.dhatim</groupId>
      <artifactId>fastexcel-reader</artifactId>
      <version>0.20.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-compress</artifactId>
      <version>1.28.0</version>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${project.basedir}</directory>
        <targetPath>org/tetraconformance/pics</targetPath>
        <includes>
          <include>proforma/**</include>
          <include>profiles/**</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
