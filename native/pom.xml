<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>mini</groupId>
    <artifactId>mini-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mini-native</artifactId>
  <packaging>pom</packaging>
  <description>Builds native/target/mini with the GraalVM 25 that GRAALVM_HOME names.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>mini</groupId>
      <artifactId>mini-launcher</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.graalvm.buildtools</groupId>
        <artifactId>native-maven-plugin</artifactId>
        <version>1.1.18</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>compile-no-fork</goal>
            </goals>
          </execution>
        </executions>
        <configuration>
          <imageName>mini</imageName>
          <mainClass>mini.launcher.Main</mainClass>
          <skipNativeBuildForPom>false</skipNativeBuildForPom>
          <metadataRepository>
            <enabled>false</enabled>
          </metadataRepository>
          <buildArgs>
            <!-- The image keeps the builder's encoding for arguments and file names. -->
            <arg>-J-Dsun.jnu.encoding=UTF-8</arg>
            <arg>--enable-native-access=ALL-UNNAMED</arg>
            <!-- A larger young generation only costs page faults. -->
            <arg>-R:MaxNewSize=64m</arg>
            <arg>-H:+UnlockExperimentalVMOptions</arg>
            <!-- Copying the old generation would leave a program half of the heap. -->
            <arg>-H:+CompactingOldGen</arg>
            <!-- The adaptive policy gives memory back after each collection, and then faults it in again. -->
            <arg>-H:InitialCollectionPolicy=BySpaceAndTime</arg>
            <!-- The JIT works in the program's heap. An isolate of its own costs time, and 70 MB. -->
            <arg>-H:-SupportCompileInIsolates</arg>
            <!-- The builder inlines only methods up to these sizes. Twice the usual ones make the JIT faster. -->
            <arg>-H:MaxNodesInTrivialMethod=40</arg>
            <arg>-H:MaxNodesInTrivialLeafMethod=80</arg>
            <!-- Otherwise the image would take arguments such as -Dx or -Xmx for itself. -->
            <arg>-H:-ParseRuntimeOptions</arg>
            <arg>-H:-UnlockExperimentalVMOptions</arg>
          </buildArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
