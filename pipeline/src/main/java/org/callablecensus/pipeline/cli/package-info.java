/**
 * The command line. A command touches Beam or DuckDB only inside {@code call}, so that the others
 * and {@code --help} start without them.
 */
package org.callablecensus.pipeline.cli;
