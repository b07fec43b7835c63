<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-semantics</artifactId>
  <description>The rules as the courses give them: derivations, traces, types, outcomes and proofs.</description>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-syntax</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.uuverifiers</groupId>
      <artifactId>princess_2.13</artifactId>
      <version>2026-05-20</version>
      <exclusions>
        <exclusion>
          <!-- Workarounds for native images of older Scala versions. -->
          <groupId>org.scalameta</groupId>
          <artifactId>svm-subs</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Princess's jars have no valid module name, so they stay on the class path. -->
            <arg>--add-reads=mini.semantics=ALL-UNNAMED</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
