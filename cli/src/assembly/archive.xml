<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <files>
    <file>
      <source>${project.basedir}/../indel</source>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>${project.build.directory}/indel.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
  </files>
  <fileSets>
    <!-- The reactor builds bench first. No module depends on it. -->
    <fileSet>
      <directory>${project.basedir}/../bench/target</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>indel-bench.jar</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
