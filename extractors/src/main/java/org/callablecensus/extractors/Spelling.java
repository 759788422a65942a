package org.callablecensus.extractors;

import org.jspecify.annotations.Nullable;

/**
 * A callable in one proposal's syntax.
 *
 * @param text null if the proposal cannot express it
 * @param obstacle why it cannot; null if it can
 */
public record Spelling(String proposal, @Nullable String text, @Nullable String obstacle) {}
