<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
  <formats>
    <format>dir</format>
  </formats>
  <baseDirectory>MieJ</baseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/MieJ_.jar</source>
    </file>
    <file>
      <source>${project.build.outputDirectory}/HandleExtraFileTypes.class</source>
    </file>
  </files>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.scijava:scijava-common</include>
        <include>org.scijava:parsington</include>
        <include>net.imglib2:imglib2</include>
        <include>net.java.dev.jna:jna</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
