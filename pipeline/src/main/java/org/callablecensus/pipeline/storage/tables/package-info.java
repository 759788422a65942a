/** Rows to Parquet. The Avro schemas in the reports module define the tables. */
package org.callablecensus.pipeline.storage.tables;
