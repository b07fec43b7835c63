<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-language</artifactId>
  <description>The Truffle languages miniimp and minifun, and the Java API.</description>

  <properties>
    <!-- Through javax.tools, javac ignores -XDignore.symbol.file. -->
    <maven.compiler.forceLegacyJavacApi>true</maven.compiler.forceLegacyJavacApi>
  </properties>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-syntax</artifactId>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-api</artifactId>
      <version>${graal.version}</version>
    </dependency>
    <dependency>
      <groupId>org.graalvm.truffle</groupId>
      <artifactId>truffle-runtime</artifactId>
      <version>${graal.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.graalvm.truffle</groupId>
              <artifactId>truffle-dsl-processor</artifactId>
              <version>${graal.version}</version>
            </path>
          </annotationProcessorPaths>
          </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- For sun.misc.Unsafe in Cells, whose warning no annotation can silence, and for Layout's annotation. -->
                <arg>-XDignore.symbol.file</arg>
                <arg>--add-exports=java.base/jdk.internal=mini.language</arg>
                <!-- Inlined DSL nodes save memory in large languages, and would make these harder to read. -->
                <arg>-Atruffle.dsl.SuppressWarnings=truffle-inlining,truffle-sharing,truffle-unused,truffle-neverdefault</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
