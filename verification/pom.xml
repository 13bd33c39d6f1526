<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.nfvplacer</groupId>
    <artifactId>nfv-placer-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>nfv-placer-verification</artifactId>
  <name>NFV Placer verification</name>
  <description>Tests of the whole library on all backends: against brute force, of loading, and for leaks. Not published.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-io</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-backend-ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-backend-ortools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.nfvplacer</groupId>
      <artifactId>nfv-placer-backend-scip</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- .ci/slow runs these. -->
          <excludes>
            <exclude>**/AgreementTest.java</exclude>
            <exclude>**/LoadingTest.java</exclude>
            <exclude>**/NumbersTest.java</exclude>
            <exclude>**/OptimumTest.java</exclude>
            <exclude>**/TrustTest.java</exclude>
            <exclude>**/WideRangeTest.java</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Puts the class path of the soak test into target/lib. -->
    <profile>
      <id>soak</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>copy-dependencies</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/lib</outputDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
