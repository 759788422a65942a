/** Opens result folders: checks their files, and gives each table a view in DuckDB. */
@NullMarked
package org.callablecensus.reports.store;

import org.jspecify.annotations.NullMarked;
