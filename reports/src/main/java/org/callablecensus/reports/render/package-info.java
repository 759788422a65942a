/** Writes a document as Markdown, reStructuredText, LaTeX, HTML, JSON or CSV. */
@NullMarked
package org.callablecensus.reports.render;

import org.jspecify.annotations.NullMarked;
