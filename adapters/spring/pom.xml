<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.routematch</groupId>
    <artifactId>routematch-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>routematch-spring</artifactId>
  <name>routematch Spring adapter</name>
  <description>Spring MVC controller methods that take routematch routes.</description>

  <dependencies>
    <dependency>
      <groupId>dev.routematch</groupId>
      <artifactId>routematch-runtime</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
