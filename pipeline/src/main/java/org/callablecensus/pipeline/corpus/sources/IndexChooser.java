package org.callablecensus.pipeline.corpus.sources;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which index a package comes from. */
public interface IndexChooser {
  /** The index for a source. {@code named} is the URL that its manifest gives, if any. */
  PackageIndex choose(@Nullable String named);

  /** Prefers the URL of {@code --index-url}, then the manifest's, then the index that pip uses. */
  static IndexChooser withOption(@Nullable String option) {
    // Asking pip takes a second, so it is done only when a source needs it, and once for each URL.
    Map<String, PackageIndex> asked = new HashMap<>();
    return named ->
        asked.computeIfAbsent(
            option != null ? option : named, url -> new PipSettings(System.getenv()).index(url));
  }
}
