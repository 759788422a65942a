/**
 * Parquet tables to documents and the dashboard.
 *
 * <p>{@link org.callablecensus.reports.Results} opens and verifies result folders. {@link
 * org.callablecensus.reports.Report} runs the named SQL queries in {@code queries/} once, which
 * gives counts for each snapshot. The sections turn those counts into one {@code Document}, and
 * each format only renders that, so the formats cannot disagree.
 */
@NullMarked
package org.callablecensus.reports;

import org.jspecify.annotations.NullMarked;
