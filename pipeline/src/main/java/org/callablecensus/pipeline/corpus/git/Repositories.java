package org.callablecensus.pipeline.corpus.git;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.StoredConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.storage.file.WindowCacheConfig;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Opens git repositories, with JGit set up so that reading one writes nothing anywhere. */
final class Repositories {
  static {
    SystemReader.setInstance(new Environment());
    WindowCacheConfig cache = new WindowCacheConfig();
    cache.setPackedGitLimit(64L << 20);
    cache.setPackedGitWindowSize(64 << 10);
    cache.setExposeStatsViaJmx(false);
    cache.install();
  }

  private Repositories() {}

  static Repository open(Path path, boolean bare) throws IOException {
    FileRepositoryBuilder builder = new FileRepositoryBuilder().setMustExist(true);
    try {
      return (bare ? builder.setGitDir(path.toFile()) : builder.setWorkTree(path.toFile())).build();
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e); // JGit's word for a damaged configuration.
    }
  }

  static void createBare(Path path) throws IOException {
    try (Repository repository = new FileRepositoryBuilder().setGitDir(path.toFile()).build()) {
      repository.create(true);
    }
  }

  private static final class Environment extends SystemReader.Delegate {
    Environment() {
      super(SystemReader.getInstance());
    }

    /** The user's own ssh knows the keys, the agent and the hosts. */
    @Override
    public @Nullable String getenv(String name) {
      String value = super.getenv(name);
      return value == null && name.equals("GIT_SSH") ? "ssh" : value;
    }

    @Override
    public StoredConfig getUserConfig() throws IOException, ConfigInvalidException {
      return new UserSettings(super.getUserConfig());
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
