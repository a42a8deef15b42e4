<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coolflex</groupId>
    <artifactId>coolflex</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>allocation-service</artifactId>
  <description>Splits an order among blocks and buildings.</description>

  <properties>
    <library>false</library>
    <start-class>org.coolflex.allocation.AllocationService</start-class>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>platform</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>physics</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-${ortools.platform}</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.google.protobuf</groupId>
      <artifactId>protobuf-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
