package org.callablecensus.pipeline.corpus.readers;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.callablecensus.pipeline.CensusException;
import org.callablecensus.pipeline.corpus.Corpus;
import org.callablecensus.pipeline.corpus.Corpus.Failure;
import org.callablecensus.pipeline.corpus.Listing;
import org.callablecensus.pipeline.corpus.ReadFrom;
import org.callablecensus.pipeline.corpus.Snapshot;
import org.callablecensus.pipeline.corpus.packaging.PackageNames;
import org.callablecensus.pipeline.corpus.packaging.PackageVersion;
import org.callablecensus.pipeline.corpus.sources.CorpusLock;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.callablecensus.pipeline.corpus.sources.Source;
import org.callablecensus.pipeline.corpus.sources.Sources;

/** Sorts snapshots into a series for each repository, with at most one snapshot on a day. */
public final class SnapshotSeries {
  private record Member(Source source, Listing listing) {
    Snapshot snapshot() {
      return listing.snapshot();
    }

    /** This release under another name or at another day. */
    Member as(String repository, LocalDate day) {
      return new Member(source, new Listing(snapshot().as(repository, day), listing.files()));
    }

    boolean isUndated() {
      return source.location().isRelease() && source.date() == null && snapshot().dateIsGuess();
    }

    /** What kind of file a release is; empty for anything else. */
    String format() {
      boolean wheel = snapshot().readFrom() == ReadFrom.WHEEL;
      return !source.location().isRelease() ? "" : wheel ? "a wheel" : "an sdist";
    }

    PackageVersion version() {
      return PackageVersion.of(requireNonNullElse(snapshot().revision(), ""));
    }
  }

  private static final Comparator<Member> HIGHEST_FIRST =
      Comparator.comparing(Member::version).reversed();

  /** Within a day the highest version comes first, and is the one that stands for the day. */
  private static final Comparator<Member> BY_DAY =
      Comparator.comparing((Member member) -> member.snapshot().asOf())
          .thenComparing(HIGHEST_FIRST)
          .thenComparing(member -> member.source.origin());

  private SnapshotSeries() {}

  /** Sources whose repositories share this key must be assembled together. Others need not be. */
  public static String key(String repository) {
    return PackageNames.normalize(repository);
  }

  /**
   * Joins readings. Each source is first assembled alone, and its listings come here again if
   * others share its key.
   */
  public static Corpus assemble(List<SourceReading> readings) {
    List<Member> members = new ArrayList<>();
    List<Failure> failures = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (SourceReading reading : readings) {
      Source source = reading.source();
      reading.listings().forEach(listing -> members.add(new Member(source, listing)));
      reading.warnings().forEach(warning -> warnings.add(source.origin() + ": " + warning + "."));
      String failure = reading.failure();
      if (failure != null) {
        String where = source.location() instanceof Location.Remote ? "" : source.origin() + ": ";
        failures.add(new Failure(source.repository(), where + failure + ".", source.label()));
      }
    }
    members.sort(BY_DAY);
    spellPackagesAlike(members);
    orderUndated(members, warnings);
    members.sort(
        Comparator.comparing((Member member) -> member.snapshot().repository())
            .thenComparing(BY_DAY));

    List<Listing> listings = new ArrayList<>();
    Map<String, Source> owners = new HashMap<>();
    StringBuilder lock = new StringBuilder();
    Member last = null;
    for (Member member : members) {
      Snapshot snapshot = member.snapshot();
      Sources.claimName(owners, snapshot.repository(), member.source);
      if (last != null
          && last.snapshot().repository().equals(snapshot.repository())
          && last.snapshot().asOf().equals(snapshot.asOf())) {
        failures.add(clash(last, member));
      } else {
        if (last != null
            && last.snapshot().repository().equals(snapshot.repository())
            // A switch within one source was already reported when it was assembled alone.
            && (readings.size() == 1 || !last.source.equals(member.source))) {
          warnOfSwitch(last, member, warnings);
        }
        listings.add(member.listing);
        lock.append(CorpusLock.entry(member.source, snapshot));
        last = member;
      }
    }
    return new Corpus(listings, failures, warnings, lock.toString());
  }

  /** An sdist usually has tests, docs and examples, which a wheel lacks. */
  private static void warnOfSwitch(Member before, Member after, List<String> warnings) {
    if (!before.format().isEmpty()
        && !after.format().isEmpty()
        && !before.format().equals(after.format())) {
      warnings.add(
          "%s: it is %s at %s and %s at %s, so its figures may jump there, since an sdist holds tests and more that a wheel lacks."
              .formatted(
                  after.snapshot().repository(),
                  before.format(),
                  before.snapshot().asOf(),
                  after.format(),
                  after.snapshot().asOf()));
    }
  }

  /** Foo_Bar and foo-bar are one package, which goes by the name of its newest release. */
  private static void spellPackagesAlike(List<Member> byDay) {
    Map<String, String> spellings = new HashMap<>();
    for (int i = byDay.size() - 1; i >= 0; i--) {
      Member member = byDay.get(i);
      if (member.source.isNamedByPackage()) {
        Snapshot old = member.snapshot();
        String name =
            spellings.computeIfAbsent(
                PackageNames.normalize(old.repository()), key -> old.repository());
        byDay.set(i, member.as(name, old.asOf()));
      }
    }
  }

  /** Moves guessed dates back, so that each release comes before all higher versions. */
  private static void orderUndated(List<Member> members, List<String> warnings) {
    if (members.stream().noneMatch(Member::isUndated)) {
      return;
    }
    Set<Map.Entry<String, LocalDate>> taken = new HashSet<>();
    for (Member member : members) {
      if (!member.isUndated()) {
        taken.add(Map.entry(member.snapshot().repository(), member.snapshot().asOf()));
      }
    }
    members.sort(HIGHEST_FIRST.thenComparing(Member::isUndated).thenComparing(BY_DAY));
    Map<String, LocalDate> nextHigher = new HashMap<>();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Snapshot old = member.snapshot();
      LocalDate day = old.asOf();
      if (member.isUndated()) {
        LocalDate limit = nextHigher.getOrDefault(old.repository(), day);
        day = limit.isBefore(day) ? limit : day;
        while (!taken.add(Map.entry(old.repository(), day))) {
          day = day.minusDays(1);
        }
      }
      if (member.source.location().isRelease()) {
        nextHigher.put(old.repository(), day);
      }
      if (!day.equals(old.asOf())) {
        warnings.add(
            "%s: another release has the date %s, so this one gets %s."
                .formatted(member.source.origin(), day.plusDays(1), day));
        members.set(i, member.as(old.repository(), day));
      }
    }
  }

  /** A download of many releases should not fail as a whole because two share a day. */
  private static Failure clash(Member kept, Member other) {
    Snapshot snapshot = kept.snapshot();
    String both =
        "%s and %s are both %s as of %s"
            .formatted(
                kept.source.origin(),
                other.source.origin(),
                snapshot.repository(),
                snapshot.asOf());
    if (!other.source.location().isRelease()) {
      throw CensusException.usage(both + "; give each its own date or name.");
    }
    return new Failure(
        snapshot.repository(),
        both + ", so the second is left out; a manifest can give each its own date.",
        other.source.label());
  }
}
