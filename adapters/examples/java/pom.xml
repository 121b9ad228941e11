<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>example-radio</artifactId>
  <version>1.0</version>
  <description>A basic call terminal whose build runs the conformance suite</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tetra.version>0.1.0</tetra.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-adapter-api</artifactId>
      <version>${tetra.version}</version>
    </dependency>
    <!-- Only because this example has no PDU codec of its own. -->
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-codec</artifactId>
      <version>${tetra.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tetraconformance</groupId>
      <artifactId>tetra-stepdefs</artifactId>
      <version>${tetra.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
