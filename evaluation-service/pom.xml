<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coolflex</groupId>
    <artifactId>coolflex</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>evaluation-service</artifactId>
  <description>Fleets, time series, capacity, comfort and baselines.</description>

  <properties>
    <library>false</library>
    <start-class>org.coolflex.evaluation.EvaluationService</start-class>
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
    <!-- GPL-3.0, so no other service may use it. Its native BLAS is left out: our matrices have a few rows. -->
    <dependency>
      <groupId>com.github.haifengl</groupId>
      <artifactId>smile-core</artifactId>
      <version>3.1.1</version>
      <exclusions>
        <exclusion>
          <groupId>org.bytedeco</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-csv</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
