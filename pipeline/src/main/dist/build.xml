<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation. pipeline/pom.xml runs this, and gives it its properties. -->
<project name="installation">
  <property name="here" location="src/main/dist"/>
  <property name="root" location=".."/>
  <property name="duckdb" location="${org.duckdb:duckdb_jdbc:jar}"/>

  <target name="folder">
    <delete dir="${dist}"/>
    <copy todir="${dist}/lib" flatten="true">
      <path path="${libraries}:${project.build.directory}/${project.artifactId}-${project.version}.jar"/>
    </copy>
    <copy todir="${dist}/lib/flink" flatten="true">
      <path path="${flink.libraries}"/>
    </copy>
    <copy todir="${dist}/lib/s3" flatten="true">
      <path path="${s3.libraries}:${org.apache.beam:beam-sdks-java-io-amazon-web-services2:jar}"/>
    </copy>

    <!-- Java checks a signed jar at every start, and cannot put its classes in a start-up archive. -->
    <zip destfile="${dist}/lib/jgit.jar">
      <zipfileset src="${org.eclipse.jgit:org.eclipse.jgit:jar}"
                  excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF"/>
    </zip>
    <zip destfile="${dist}/lib/conscrypt.jar" compress="false">
      <zipfileset src="${org.conscrypt:conscrypt-openjdk-uber:jar}"
                  excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/MANIFEST.MF,**/*.dll"/>
    </zip>

    <!-- DuckDB loads its library from beside its jar, where it would unpack 70 MB at every start. -->
    <zip destfile="${dist}/lib/duckdb-jdbc.jar">
      <zipfileset src="${duckdb}" excludes="libduckdb_java.*"/>
    </zip>
    <unzip src="${duckdb}" dest="${dist}/lib">
      <patternset includes="libduckdb_java.*" excludes="*windows*"/>
    </unzip>

    <copy file="${here}/bin/census" todir="${dist}/bin"/>
    <chmod file="${dist}/bin/census" perm="755"/>
    <copy todir="${dist}/sample-corpus">
      <fileset dir="${root}/sample-corpus" erroronmissingdir="false"/>
    </copy>
  </target>

  <target name="archive" depends="folder">
    <mkdir dir="${dist}/completion"/>
    <java classname="picocli.AutoComplete" classpath="${dist}/lib/*" fork="true" failonerror="true">
      <arg value="--completionScript=${dist}/completion/census.bash"/>
      <arg value="org.callablecensus.pipeline.cli.Main"/>
    </java>
    <property name="top" value="callable-census-${project.version}"/>
    <tar destfile="${dist.archive}" compression="gzip" longfile="posix">
      <tarfileset dir="${dist}" prefix="${top}" includes="bin/*" filemode="755"/>
      <tarfileset dir="${dist}" prefix="${top}" excludes="bin/*"/>
      <tarfileset dir="${root}" prefix="${top}"
                  includes="README.md,CONTRIBUTING.md,corpora/*,docs/**,notebooks/*"/>
      <tarfileset dir="${root}/reports/src/main/resources/org/callablecensus/reports"
                  prefix="${top}/notebooks" includes="catalogue.json"/>
      <!-- What the docs link to. -->
      <tarfileset dir="${root}" prefix="${top}"
                  includes="pipeline/tools/*.py,pipeline/tools/*.txt,reports/src/main/resources/**"/>
    </tar>
  </target>
</project>
