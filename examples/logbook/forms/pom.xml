<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example.logbook</groupId>
    <artifactId>logbook</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>logbook.forms</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>example.logbook</groupId>
      <artifactId>logbook.service</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>example.logbook</groupId>
      <artifactId>logbook.web</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="build.xml" inheritRefs="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
