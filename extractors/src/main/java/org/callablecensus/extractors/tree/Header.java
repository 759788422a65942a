package org.callablecensus.extractors.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parameters and return type of a def, with the types of its comments filled in.
 *
 * @param strayTypes types in its signature comment that belong to no unannotated parameter
 */
public record Header(List<Param> params, @Nullable Expr returns, List<Expr> strayTypes) {}
