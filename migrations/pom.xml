<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.h2arc</groupId>
    <artifactId>h2arc</artifactId>
    <version>1.1.0</version>
  </parent>

  <artifactId>migrations</artifactId>
  <description>The archive's schema as Flyway migrations, and the jOOQ classes generated from it.</description>

  <properties>
    <!-- It holds the time at which it was made, so it stays out of org/h2arc, whose checksum names the build. -->
    <empty.archive>jdbc:h2:${project.build.outputDirectory}/META-INF/h2arc/empty;TRACE_LEVEL_FILE=0</empty.archive>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jooq</groupId>
      <artifactId>jooq</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- Make the empty archive that every new one starts from, then generate the jOOQ classes from it. -->
      <plugin>
        <groupId>org.flywaydb</groupId>
        <artifactId>flyway-maven-plugin</artifactId>
        <version>${flyway.version}</version>
        <configuration>
          <url>${empty.archive}</url>
          <locations>
            <location>filesystem:${project.basedir}/src/main/resources/org/h2arc/migrations</location>
          </locations>
          <failOnMissingLocations>true</failOnMissingLocations>
          <cleanDisabled>false</cleanDisabled>
        </configuration>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>clean</goal>
              <goal>migrate</goal>
            </goals>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.h2database</groupId>
            <artifactId>h2</artifactId>
            <version>${h2.version}</version>
          </dependency>
        </dependencies>
      </plugin>
      <plugin>
        <groupId>org.jooq</groupId>
        <artifactId>jooq-codegen-maven</artifactId>
        <version>${jooq.version}</version>
        <configuration>
          <logging>WARN</logging>
          <jdbc>
            <url>${empty.archive};ACCESS_MODE_DATA=r</url>
          </jdbc>
          <generator>
            <database>
              <inputSchema>PUBLIC</inputSchema>
              <outputSchemaToDefault>true</outputSchemaToDefault>
              <excludes>flyway_schema_history</excludes>
            </database>
            <generate>
              <implicitJoinPathsToMany>false</implicitJoinPathsToMany>
            </generate>
            <target>
              <packageName>org.h2arc.migrations.jooq</packageName>
            </target>
          </generator>
        </configuration>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.h2database</groupId>
            <artifactId>h2</artifactId>
            <version>${h2.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
