<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>linked</id>
  <formats>
    <format>tar.gz</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/linked</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <componentDescriptors>
    <componentDescriptor>manual.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
