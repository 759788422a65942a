package org.callablecensus.extractors.classify;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Drops the calls of what a callback made, where the whole snapshot shows that it holds a class.
 */
final class ConstructedCallees {
  private ConstructedCallees() {}

  static void forget(Collection<FileFindings> files) {
    Set<Callback.Key> makers =
        files.stream()
            .flatMap(file -> file.sites.stream())
            .flatMap(site -> site.makers().stream())
            .collect(Collectors.toSet());
    Map<Callback.Key, Tally> tallies = new HashMap<>();
    for (FileFindings file : files) {
      for (FileFindings.Site site : file.sites) {
        if (makers.contains(site.owner().key())) {
          tallies.computeIfAbsent(site.owner().key(), key -> new Tally("", site.owner())).add(site);
        }
      }
    }
    for (FileFindings file : files) {
      file.passings.stream()
          .filter(passing -> tallies.containsKey(passing.parameter()))
          .forEach(passing -> requireNonNull(tallies.get(passing.parameter())).add(passing));
    }
    tallies.values().removeIf(tally -> tally.classEvidence() == null);
    for (FileFindings file : files) {
      if (file.sites.removeIf(
          site -> !site.makers().isEmpty() && tallies.keySet().containsAll(site.makers()))) {
        Set<Callback.Key> left =
            file.sites.stream().map(site -> site.owner().key()).collect(Collectors.toSet());
        file.wrappers.removeIf(wrapper -> !left.contains(wrapper.callback()));
      }
    }
  }
}
