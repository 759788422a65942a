package org.callablecensus.reports;

/** A ratio of two counts. */
record Measure(Key numerator, Key denominator) {}
