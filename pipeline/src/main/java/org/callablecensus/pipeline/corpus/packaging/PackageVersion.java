package org.callablecensus.pipeline.corpus.packaging;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A version, ordered by PEP 440. A version that breaks PEP 440 sorts before every valid one.
 *
 * @param isPreRelease it is an alpha, a beta, a release candidate or a development release
 * @param key what decides the order, but for the local label: epoch, release, stage, post and dev
 */
public record PackageVersion(
    String text, boolean isValid, boolean isPreRelease, List<String> key, List<String> local)
    implements Comparable<PackageVersion> {
  private static final int MAX_LENGTH = 200;

  private static final Pattern FORM =
      Pattern.compile(
          "v?(?:(?<epoch>\\d+)!)?(?<release>\\d+(?:\\.\\d+)*)"
              + "(?:[-_.]?(?<stage>alpha|a|beta|b|preview|pre|rc|c)[-_.]?(?<pre>\\d*))?"
              + "(?:-(?<dash>\\d+)|[-_.]?(?:post|rev|r)[-_.]?(?<post>\\d*))?"
              + "(?:[-_.]?dev[-_.]?(?<dev>\\d*))?"
              + "(?:\\+(?<local>[a-z0-9]+(?:[-_.][a-z0-9]+)*))?");

  private static final Pattern PART = Pattern.compile("\\d+|[a-z]+");
  private static final Pattern NUMBER = Pattern.compile("\\d+");

  /** Words in the order of the alphabet, and then numbers by their value. */
  private static final Comparator<String> PARTS =
      Comparator.comparingInt((String part) -> NUMBER.matcher(part).matches() ? part.length() : 0)
          .thenComparing(Comparator.naturalOrder());

  /** Sorts before any number. */
  private static final String NONE = "";

  /** Parses a version. Text that breaks PEP 440 gives an invalid version, and no exception. */
  public static PackageVersion of(String text) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    Matcher form = FORM.matcher(lower);
    if (lower.length() > MAX_LENGTH || !form.matches()) {
      Stream<String> parts = PART.matcher(lower).results().map(part -> plain(part.group()));
      return new PackageVersion(text, false, false, parts.toList(), List.of());
    }
    List<String> key = new ArrayList<>(List.of(plain(requireNonNullElse(form.group("epoch"), ""))));
    Stream.of(form.group("release").split("\\.", -1)).map(PackageVersion::plain).forEach(key::add);
    while (key.size() > 1 && key.get(key.size() - 1).equals("0")) {
      key.remove(key.size() - 1);
    }
    key.add(NONE);
    String stage = form.group("stage");
    String post = form.group("dash") != null ? form.group("dash") : form.group("post");
    String dev = form.group("dev");
    if (stage != null) {
      key.add(stage.startsWith("a") ? "a" : stage.startsWith("b") ? "b" : "c");
      key.add(plain(form.group("pre")));
    } else {
      key.add(post == null && dev != null ? NONE : "final");
    }
    key.add(post == null ? NONE : plain(post));
    key.addAll(dev == null ? List.of("final") : List.of("dev", plain(dev)));
    String label = form.group("local");
    Stream<String> local = label == null ? Stream.of() : Stream.of(label.split("[-_.]", -1));
    boolean preRelease = stage != null || dev != null;
    return new PackageVersion(
        text, true, preRelease, key, local.map(PackageVersion::plain).toList());
  }

  /** A number without its leading zeros, and 0 for one that was left out. */
  private static String plain(String part) {
    return part.isEmpty() || NUMBER.matcher(part).matches()
        ? ("0" + part).replaceFirst("^0+(?=.)", "")
        : part;
  }

  /**
   * Whether this version matches {@code ==pin}. A pin without a local label, such as +cpu, matches
   * any label.
   */
  public boolean satisfies(PackageVersion pin) {
    return pin.local.isEmpty() ? isValid == pin.isValid && key.equals(pin.key) : equals(pin);
  }

  @Override
  public int compareTo(PackageVersion other) {
    int order =
        isValid == other.isValid
            ? compare(key, other.key)
            : Boolean.compare(isValid, other.isValid);
    return order != 0 ? order : compare(local, other.local);
  }

  private static int compare(List<String> one, List<String> other) {
    return Arrays.compare(one.toArray(String[]::new), other.toArray(String[]::new), PARTS);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PackageVersion version && compareTo(version) == 0;
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  /** The version as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
