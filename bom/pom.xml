<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: its managed versions of other libraries would reach every importer. -->
  <groupId>io.nfvplacer</groupId>
  <artifactId>nfv-placer-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>NFV Placer BOM</name>
  <description>One version for all of NFV Placer's artifacts.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-io</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-operations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-backend-bridge</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-backend-contract</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-backend-ojalgo</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-backend-ortools</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>io.nfvplacer</groupId>
        <artifactId>nfv-placer-backend-scip</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <version>3.2.0</version>
      </plugin>
      <!-- Named so that "mvn spotless:apply" at the root finds its plugin in every module. -->
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
      </plugin>
    </plugins>
  </build>
</project>
