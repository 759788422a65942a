/**
 * The rows that the extractors produce. Each record mirrors a table without its snapshot columns: a
 * component is a column, and an enum constant is written in lower case.
 */
package org.callablecensus.extractors.rows;
