/**
 * Parquet tables to documents and the dashboard.
 *
 * <p>This package is the API, and its sub-packages are not. {@link
 * org.callablecensus.reports.Results} opens result folders ({@code store}) and runs a user's SQL
 * ({@code query}). {@link org.callablecensus.reports.Report} runs the named queries once ({@code
 * counts}). The {@code sections} turn those counts into one {@code document}, and {@code render}
 * and the {@code dashboard} only lay that out, so the formats cannot disagree.
 */
@NullMarked
package org.callablecensus.reports;

import org.jspecify.annotations.NullMarked;
