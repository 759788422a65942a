<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.callablecensus</groupId>
    <artifactId>callable-census</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>census-reports</artifactId>
  <description>Parquet tables to documents and the dashboard.</description>
</project>
