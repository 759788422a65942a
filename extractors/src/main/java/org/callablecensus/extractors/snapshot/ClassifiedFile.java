package org.callablecensus.extractors.snapshot;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;
import org.callablecensus.extractors.classify.RowPlace;
import org.callablecensus.extractors.wrappers.Wrapper;

/**
 * All that one file contributes to the rows of its snapshot.
 *
 * @param decorated how many definitions each function decorates in this file
 */
public record ClassifiedFile(
    FileFindings found, List<Wrapper> wrappers, Map<RowPlace, Integer> decorated) {
  /** A file that failed has no rows, so nothing may refer to a callback that lies there. */
  void forgetCallbacksIn(Set<String> failed) {
    Predicate<Callback.Key> lost = key -> failed.contains(key.location().path());
    found.declarations.removeIf(declaration -> lost.test(declaration.callback().key()));
    found.sites.removeIf(site -> lost.test(site.owner().key()));
    wrappers.removeIf(wrapper -> lost.test(wrapper.callback()));
  }
}
