<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-tests</artifactId>
  <description>The golden corpus, and the tests that cross modules. They need the launcher packaged.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <distribution>${project.basedir}/../launcher/target/mini</distribution>
  </properties>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-launcher</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>
            -XX:+UseParallelGC -XX:+UnlockExperimentalVMOptions -XX:+EnableJVMCI -da:jdk.graal...
            --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow
            --upgrade-module-path="${distribution}/compiler"
            --module-path="${distribution}/lib/word.jar${path.separator}${distribution}/lib/collections.jar${path.separator}${distribution}/lib/truffle-compiler.jar"
          </argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
