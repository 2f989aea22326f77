<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>example.shop</groupId>
    <artifactId>shop</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>shop.par</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>example.shop</groupId>
      <artifactId>shop.service</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>example.shop</groupId>
      <artifactId>shop.web</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- A PAR is a jar of its members, with a manifest that names the application. -->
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
                <copy file="../shop.settings.properties" todir="${members}"/>
                <jar destfile="../target/shop.par" basedir="${members}">
                  <manifest>
                    <attribute name="Application-SymbolicName" value="shop"/>
                    <attribute name="Application-Version" value="${project.version}"/>
                    <attribute name="Application-Name" value="Example shop"/>
                  </manifest>
                </jar>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
