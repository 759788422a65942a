package org.callablecensus.extractors.snapshot;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.callablecensus.extractors.classify.Callback;
import org.callablecensus.extractors.classify.FileFindings;

/**
 * Drops the calls of what a callback made, where the whole snapshot shows that it holds a class.
 */
final class ConstructedCallees {
  private ConstructedCallees() {}

  static void forget(Collection<ClassifiedFile> files) {
    Set<Callback.Key> makers =
        files.stream()
            .flatMap(file -> file.found().sites.stream())
            .flatMap(site -> site.makers().stream())
            .collect(Collectors.toSet());
    Map<Callback.Key, CallbackUses> callbacks = new HashMap<>();
    for (ClassifiedFile file : files) {
      for (FileFindings.Site site : file.found().sites) {
        if (makers.contains(site.owner().key())) {
          callbacks
              .computeIfAbsent(site.owner().key(), key -> new CallbackUses("", site.owner()))
              .add(site);
        }
      }
    }
    for (ClassifiedFile file : files) {
      file.found().passings.stream()
          .filter(passing -> callbacks.containsKey(passing.parameter()))
          .forEach(passing -> requireNonNull(callbacks.get(passing.parameter())).add(passing));
    }
    callbacks.values().removeIf(uses -> uses.classEvidence() == null);
    for (ClassifiedFile file : files) {
      if (file.found()
          .sites
          .removeIf(
              site -> !site.makers().isEmpty() && callbacks.keySet().containsAll(site.makers()))) {
        Set<Callback.Key> left =
            file.found().sites.stream().map(site -> site.owner().key()).collect(Collectors.toSet());
        file.wrappers().removeIf(wrapper -> !left.contains(wrapper.callback()));
      }
    }
  }
}
