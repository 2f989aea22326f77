package dev.syrma.agent.framework;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Removal of work folders. */
public final class Folders {
  private Folders() {}

  /** Follows no link. What cannot be deleted now goes at the next start of the JVM. */
  public static void delete(Path folder) {
    File[] children = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    folder.toFile().delete();
  }
}
