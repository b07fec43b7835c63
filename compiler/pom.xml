<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-compiler</artifactId>
  <description>From MiniImp to MiniRISC: control-flow graphs, data flow, the passes and a simulator.</description>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-syntax</artifactId>
    </dependency>
  </dependencies>
</project>
