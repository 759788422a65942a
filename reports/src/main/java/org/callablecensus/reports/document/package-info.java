/** A report's content, independent of any format: sections, paragraphs, tables and their cells. */
@NullMarked
package org.callablecensus.reports.document;

import org.jspecify.annotations.NullMarked;
