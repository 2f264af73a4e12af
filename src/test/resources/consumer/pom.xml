<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId> <artifactId>consumer</artifactId> <version>1</version>
  <properties>
    <maven.compiler.source>17</maven.compiler.source> <maven.compiler.target>17</maven.compiler.target>
  </properties>
  <dependencies>
    <dependency><groupId>org.miej</groupId> <artifactId>miej</artifactId> <version>0.1.0</version></dependency>
  </dependencies>
</project>
