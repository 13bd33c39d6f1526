<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.nfvplacer</groupId>
    <artifactId>nfv-placer-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>nfv-placer-backend-ojalgo</artifactId>
  <name>NFV Placer ojAlgo backend</name>
  <description>A solver in pure Java, which runs wherever a JVM does.</description>

  <dependencies>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-backend-bridge</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-backend-contract</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
