<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>zip</id>
  <formats><format>zip</format></formats>
  <baseDirectory>tetra-conformance</baseDirectory>
  <files>
    <file><source>target/tetra-conformance.jar</source></file>
    <file><source>src/dist/tetra-conformance</source><fileMode>0755</fileMode></file>
    <file><source>src/dist/tetra-conformance.cmd</source><lineEnding>dos</lineEnding></file>
  </files>
  <fileSets>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>pics/profiles/**</include>
        <include>adapters/examples/**</include>
      </includes>
      <excludes>
        <exclude>**/target/**</exclude>
        <exclude>**/__pycache__/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
