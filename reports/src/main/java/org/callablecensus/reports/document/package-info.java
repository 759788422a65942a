/** The report before it has a format: sections, paragraphs, tables and their cells. */
@NullMarked
package org.callablecensus.reports.document;

import org.jspecify.annotations.NullMarked;
