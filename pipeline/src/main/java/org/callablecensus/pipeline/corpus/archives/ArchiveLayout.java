package org.callablecensus.pipeline.corpus.archives;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where an archive's entries would stand once it is unpacked or installed. */
final class ArchiveLayout {
  private static final Pattern INSTALLED_AT_ROOT =
      Pattern.compile("[^/]+\\.data/(?:purelib|platlib)/");

  private final boolean wheel;

  /**
   * The folder, such as name-1.0/, that wraps all entries and is not a package. Empty if there is
   * none.
   */
  final String top;

  ArchiveLayout(String fileName, Set<String> entries) {
    wheel = fileName.toLowerCase(Locale.ROOT).endsWith(".whl");
    String any = entries.stream().findAny().orElse("");
    String first = any.substring(0, any.indexOf('/') + 1);
    boolean isPackage =
        entries.contains(first + "__init__.py") || entries.contains(first + "__init__.pyi");
    boolean wraps =
        !wheel
            && entries.stream().allMatch(path -> path.startsWith(first))
            && (entries.contains(first + "PKG-INFO") || !isPackage);
    top = wraps ? first : "";
  }

  String pathOf(String entry) {
    Matcher data = INSTALLED_AT_ROOT.matcher(entry);
    return entry.substring(wheel && data.lookingAt() ? data.end() : top.length());
  }
}
