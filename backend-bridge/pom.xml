<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.nfvplacer</groupId>
    <artifactId>nfv-placer-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>nfv-placer-backend-bridge</artifactId>
  <name>NFV Placer backend bridge</name>
  <description>What the three backends share. Not an API.</description>

  <dependencies>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-core</artifactId>
    </dependency>
    <!-- Optional, so that the ojAlgo backend pulls in no native code. -->
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
