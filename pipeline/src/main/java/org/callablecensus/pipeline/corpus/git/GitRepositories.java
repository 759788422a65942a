package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.storage.file.WindowCacheConfig;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Opens git repositories, with JGit set up so that reading one writes nothing anywhere. */
final class GitRepositories {
  static final String SHA_256 =
      "it is a SHA-256 repository, whose commits cannot be read; a checkout counts as a plain folder, and so does the output of git archive";

  static {
    SystemReader.setInstance(
        new SystemReader.Delegate(SystemReader.getInstance()) {
          @Override
          public StoredConfig getUserConfig() throws IOException, ConfigInvalidException {
            return new UserSettings(super.getUserConfig());
          }
        });
    WindowCacheConfig cache = new WindowCacheConfig();
    cache.setPackedGitLimit(64L << 20);
    cache.setPackedGitWindowSize(64 << 10);
    cache.setExposeStatsViaJmx(false);
    cache.install();
  }

  private GitRepositories() {}

  static Repository open(Path path, boolean bare) throws IOException {
    FileRepositoryBuilder builder = new FileRepositoryBuilder().setMustExist(true);
    try {
      Repository repository =
          (bare ? builder.setGitDir(path.toFile()) : builder.setWorkTree(path.toFile())).build();
      if ("sha256"
          .equalsIgnoreCase(repository.getConfig().getString("extensions", null, "objectFormat"))) {
        repository.close();
        throw new IOException(SHA_256);
      }
      return repository;
    } catch (IllegalArgumentException e) {
      throw new IOException(
          e.getMessage(), e); // JGit throws this when the configuration is damaged.
    }
  }

  /** Whether it was cloned with a filter, and so may lack objects on purpose. */
  static boolean isPartial(Repository repository) {
    Config config = repository.getConfig();
    return config.getString("extensions", null, "partialClone") != null
        || config.getSubsections("remote").stream()
            .anyMatch(remote -> config.getBoolean("remote", remote, "promisor", false));
  }

  /** The repository's index, or null if JGit cannot read it, as with a split or a sparse index. */
  static @Nullable DirCache index(Repository repository) {
    try {
      return repository.readDirCache();
    } catch (IOException e) {
      return null;
    }
  }

  static void createBare(Path path) throws IOException {
    try (Repository repository = new FileRepositoryBuilder().setGitDir(path.toFile()).build()) {
      repository.create(true);
    }
  }

  /**
   * Unless it is told how fine a file system's clock is, JGit measures that for seconds with probe
   * files inside the repository, and saves the answer in the user's home.
   */
  private static final class UserSettings extends StoredConfig {
    UserSettings(Config base) {
      super(base);
    }

    @Override
    public @Nullable String getString(String section, @Nullable String subsection, String name) {
      return section.equals("filesystem") ? "2 s" : super.getString(section, subsection, name);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}
  }
}
