package org.callablecensus.extractors.tree;

import org.jspecify.annotations.Nullable;

/** A type parameter in square brackets, after no, one or two stars. */
public record TypeParam(String name, int stars, @Nullable Expr bound, @Nullable Expr fallback) {}
