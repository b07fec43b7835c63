<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>site</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/site</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
</assembly>
