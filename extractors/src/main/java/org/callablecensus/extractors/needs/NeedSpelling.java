package org.callablecensus.extractors.needs;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A need as it would be written.
 *
 * @param suggested null for a precise declaration, and where no signature would say more than
 *     {@code ...}
 * @param spelledBy the names of the proposals that can spell the needed signature, sorted
 * @param spelledAs their spellings, in that order; null if today's Callable can spell it
 */
public record NeedSpelling(
    @Nullable String suggested, List<String> spelledBy, @Nullable List<String> spelledAs) {}
