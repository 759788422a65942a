/** Rows to Parquet. The Avro schemas beside these classes define the tables. */
package org.callablecensus.pipeline.storage.tables;
