package org.callablecensus.reports.counts;

/** A ratio of two counts. */
public record Measure(Key numerator, Key denominator) {}
