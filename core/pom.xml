<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-core</artifactId>
  <description>One operation for each thing that a user can ask, and the rendering of its result.</description>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-semantics</artifactId>
    </dependency>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-compiler</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
    </dependency>
  </dependencies>
</project>
