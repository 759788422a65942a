/**
 * Reads {@code catalogue.json}, which defines each figure once and holds the plain words for the
 * codes in the tables. The dashboard and the notebooks read the same file.
 */
@NullMarked
package org.callablecensus.reports.catalogue;

import org.jspecify.annotations.NullMarked;
