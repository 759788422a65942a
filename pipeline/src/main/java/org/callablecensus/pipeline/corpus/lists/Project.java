package org.callablecensus.pipeline.corpus.lists;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.callablecensus.pipeline.Credentials;
import org.callablecensus.pipeline.corpus.packaging.PackageNames;
import org.callablecensus.pipeline.corpus.sources.GitUrl;
import org.callablecensus.pipeline.corpus.sources.Location;
import org.jspecify.annotations.Nullable;

/** What one line of a list names: a package or a git repository. */
sealed interface Project {
  /** Equal for two spellings of one project, whatever their versions. */
  String identity();

  /** The name that a run would give it. */
  String name();

  /** Its {@code url} in a manifest. */
  String url();

  /**
   * A package of the index.
   *
   * @param hasRange the list asks for a range of versions, which a manifest cannot say
   */
  record Requirement(String name, @Nullable String version, boolean hasRange) implements Project {
    private static final String CLAUSE = "(?:===?|[~!]=|[<>]=?)\\s*[\\w.*+!-]+";

    /** A requirement of PEP 508, without its marker. */
    private static final Pattern REQUIREMENT =
        Pattern.compile(
            "(?i:pypi:)?\\s*(?<name>[\\w.-]+)\\s*(?:\\[[\\w\\s,.-]*])?\\s*\\(?\\s*(?<versions>(?:"
                + CLAUSE
                + "\\s*,?\\s*){0,20})\\)?");

    private static final Pattern EXACT = Pattern.compile("===?\\s*(\\w[\\w.+!-]*)\\s*(,|$)");

    private static final Pattern WEB_PAGE =
        Pattern.compile(
            "(?i)https?://(?:\\w+\\.)?pypi\\.[\\w.]+/(?:project|pypi|simple|p)/([\\w.-]+)(?:/(\\d[\\w.+!-]*))?/?(?:[?#].*)?");

    private static @Nullable Requirement parse(String text) {
      Matcher page = WEB_PAGE.matcher(text);
      if (page.matches()) {
        return new Requirement(PackageNames.normalize(page.group(1)), page.group(2), false);
      }
      Matcher requirement = REQUIREMENT.matcher(text);
      if (!requirement.matches() || !PackageNames.isValid(requirement.group("name"))) {
        return null;
      }
      Matcher exact = EXACT.matcher(requirement.group("versions"));
      String version = exact.find() ? exact.group(1) : null;
      boolean hasRange = version == null && !requirement.group("versions").isEmpty();
      return new Requirement(PackageNames.normalize(requirement.group("name")), version, hasRange);
    }

    @Override
    public String identity() {
      return name;
    }

    @Override
    public String url() {
      return "pypi:" + name + (version == null ? "" : "==" + version);
    }
  }

  /** A git repository, at a revision if the list names one. */
  record Repository(GitUrl remote, @Nullable String rev) implements Project {
    /** As pip writes it: {@code name @ git+https://host/path@rev#egg=name}. */
    private static final Pattern FOR_PIP =
        Pattern.compile(
            "(?:[\\w.-]+\\s*(?:\\[[^]]*])?\\s*@\\s*)?git\\+(?<url>\\w+://[^/\\s]*/[^@#\\s]+)(?:@(?<rev>[^#\\s]+))?(?:#\\S*)?");

    private static @Nullable Repository parse(String text) {
      Matcher forPip = FOR_PIP.matcher(text);
      if (forPip.matches()) {
        return new Repository(new GitUrl(forPip.group("url")), forPip.group("rev"));
      }
      boolean isGit =
          GitUrl.matches(text) && text.matches("(?i)(?!(hg|svn|bzr)\\+)[^\\s,;\\uFFFD]+");
      return isGit ? new Repository(new GitUrl(text.replaceFirst("#[^@]*$", "")), null) : null;
    }

    /** The host and the path, such as {@code github.com/python/mypy}. */
    @Override
    public String identity() {
      return remote
          .toString()
          .replaceFirst("^([\\w+]+://|[^@/]+@)", "")
          .replaceFirst("(\\.git)?/*$", "")
          .replace(':', '/')
          .toLowerCase(Locale.ROOT);
    }

    @Override
    public String name() {
      return remote.name();
    }

    @Override
    public String url() {
      return remote.address();
    }
  }

  /**
   * Throws {@link IllegalArgumentException}, with a clause for the user, if the text names none.
   */
  static Project parse(String text) {
    String shown =
        "'"
            + Credentials.removeFromText(
                text.length() > 200 ? text.substring(0, 200) + "..." : text)
            + "'";
    if (Location.ARCHIVE_ENDING.matcher(text.replaceFirst("[?#].*", "")).find()
        && text.matches(".*(/|-\\d).*")) {
      throw new IllegalArgumentException(
          shown + " is an archive; name its package here, or give the file to census run");
    }
    Project project = Requirement.parse(text);
    project = project != null ? project : Repository.parse(text);
    if (project == null) {
      throw new IllegalArgumentException(
          shown
              + " is not a package such as attrs or attrs==23.1.0, nor a git URL such as https://host/team/app");
    }
    return project;
  }
}
