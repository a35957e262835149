<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>sheaf</groupId>
    <artifactId>sheaf-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>sheaf-fuzz</artifactId>
  <name>Sheaf fuzzers</name>
  <description>From the repository's root, run: mvn -q -Dquick -Pfuzz test</description>

  <properties>
    <fuzz.seconds>600</fuzz.seconds>
    <!-- Names such as "ini templates". None means all. -->
    <fuzz.parsers/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>sheaf</groupId>
      <artifactId>sheaf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- The generator's test classes, which Maven takes from the same build. -->
    <dependency>
      <groupId>sheaf</groupId>
      <artifactId>sheaf</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
    </dependency>
  </dependencies>

  <build>
    <directory>../../target/fuzz</directory>
    <sourceDirectory>java</sourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>test</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${project.basedir}/../..</workingDirectory>
              <commandlineArgs>-cp %classpath sheaf.fuzz.Fuzz target/fuzz/runs ${fuzz.seconds} ${fuzz.parsers}</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
