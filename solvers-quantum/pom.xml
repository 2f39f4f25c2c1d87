<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.splitq</groupId>
    <artifactId>splitq-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>splitq-solvers-quantum</artifactId>
  <description>The QAOA backend and its simulators.</description>

  <dependencies>
    <dependency>
      <groupId>dev.splitq</groupId>
      <artifactId>splitq-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.splitq</groupId>
      <artifactId>splitq-quantum-circuits</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.redfx</groupId>
      <artifactId>strange</artifactId>
      <version>0.1.3</version>
      <exclusions>
        <!-- It declares JUnit at compile scope. -->
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.splitq</groupId>
      <artifactId>splitq-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
