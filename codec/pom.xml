<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.indel</groupId>
    <artifactId>indel</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>indel-codec</artifactId>
  <description>Codebooks, the encoder and the exact decoders.</description>

  <properties>
    <module.name>codec</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.indel</groupId>
      <artifactId>indel-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-combinatorics</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <!-- Tests tagged "kernel" run again on each kernel that a user may get. -->
        <executions>
          <execution>
            <id>256-bit-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>kernel</groups>
              <argLine>${vector.module} -XX:MaxVectorSize=32 -Dindel.test.vectorBits=256</argLine>
              <reportNameSuffix>256-bit-vectors</reportNameSuffix>
              <skip>${skip.other.kernels}</skip>
            </configuration>
          </execution>
          <execution>
            <id>128-bit-vectors</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>kernel</groups>
              <argLine>${vector.module} -XX:MaxVectorSize=16 -Dindel.test.vectorBits=128</argLine>
              <reportNameSuffix>128-bit-vectors</reportNameSuffix>
              <skip>${skip.other.kernels}</skip>
            </configuration>
          </execution>
          <execution>
            <id>no-vector-module</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>kernel</groups>
              <argLine>-Dindel.test.vectorBits=0</argLine>
              <reportNameSuffix>no-vector-module</reportNameSuffix>
              <skip>${skip.other.kernels}</skip>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
