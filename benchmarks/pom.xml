<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.coolflex</groupId>
    <artifactId>coolflex</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>Speed, memory and accuracy, each beside its baseline.</description>

  <properties>
    <library>false</library>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>thermal-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>allocation-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>evaluation-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.coolflex</groupId>
      <artifactId>market-service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <!-- The fixtures assert with it, and the parent would keep it to tests. -->
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>com.microsoft.playwright</groupId>
      <artifactId>playwright</artifactId>
      <version>${playwright.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
