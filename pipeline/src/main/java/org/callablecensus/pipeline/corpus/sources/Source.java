package org.callablecensus.pipeline.corpus.sources;

import java.io.Serializable;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Something to count, as an argument of the run or an entry of a manifest names it.
 *
 * @param name null to name it after its location
 * @param link the URL that links lead to, if the source is a local copy of what is there
 * @param series the argument that it came from; only sources of one series may share a name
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

  /**
   * Whether a worker on another machine can read it: it is not a local path, and needs no password.
   */
  public boolean isPortable() {
    return (location instanceof Location.Remote remote && !remote.url().hasSecret())
        || (location instanceof Location.Indexed indexed && !indexed.index().hasSecret());
  }

  /** The name of the repository. For an archive, its metadata may give a better one later. */
  public String repository() {
    return name != null ? name : location.name();
  }

  /** Whether it goes by the name of its package, which an archive's metadata may tell. */
  public boolean isNamedByPackage() {
    return name == null && location.isRelease();
  }

  /** The name that {@link #isNamedByPackage} was released under, kept for programs that call it. */
  public boolean namesItself() {
    return isNamedByPackage();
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
