package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An argument, or an entry of a manifest.
 *
 * @param name null if the location is to give it
 * @param link the URL that links lead to, if the source is a local copy of what is there
 * @param series sources may share a name only if they share this
 * @param origin names the source in a message
 * @param description what its manifest says of the whole corpus
 */
public record Source(
    Location location,
    @Nullable String name,
    @Nullable String rev,
    @Nullable LocalDate date,
    @Nullable String label,
    @Nullable String link,
    PathFilter filter,
    String series,
    String origin,
    Pin pin,
    @Nullable String description)
    implements Serializable {

  /** A source without a hash to check, from no manifest that describes itself. */
  public Source(
      Location location,
      @Nullable String name,
      @Nullable String rev,
      @Nullable LocalDate date,
      @Nullable String label,
      @Nullable String link,
      PathFilter filter,
      String series,
      String origin) {
    this(location, name, rev, date, label, link, filter, series, origin, Pin.NONE, null);
  }

  /** Whether any machine can read it: it is no path of this one, and needs no secret of ours. */
  public boolean isPortable() {
    return (location instanceof Location.Remote remote && !remote.url().hasSecret())
        || (location instanceof Location.Indexed indexed && !indexed.index().hasSecret());
  }

  /** The name of the repository, short of what an archive's metadata may say. */
  public String repository() {
    return name != null ? name : location.name();
  }

  /** Whether it goes by the name of its package, which an archive's metadata may tell. */
  public boolean namesItself() {
    return name == null && location.isRelease();
  }

  /** This source with the options of the command line, where it has no revision or date itself. */
  Source withDefaults(@Nullable String defaultRev, @Nullable LocalDate defaultDate) {
    if (rev != null || date != null) {
      return this;
    }
    String newRev = location.isGit() && !pin.onDisk() ? defaultRev : null;
    return new Source(
        location, name, newRev, defaultDate, label, link, filter, series, origin, pin, description);
  }
}
