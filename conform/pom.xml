<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-conform</artifactId>
  <description>Tests someone else's interpreter or compiler: suites, shrinking and findings.</description>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-core</artifactId>
    </dependency>
  </dependencies>
</project>
