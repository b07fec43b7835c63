<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>${project.build.directory}/mini</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
  <componentDescriptors>
    <componentDescriptor>manual.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
