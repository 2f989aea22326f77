package dev.syrma.agent.framework;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.osgi.framework.Bundle;

/**
 * Makes what a bundle keeps in {@code getDataFile} outlast the framework's own storage, by a link.
 */
public final class DataArea {
  private DataArea() {}

  public static void attach(Bundle bundle, Path lasting) throws IOException {
    File area = bundle.getDataFile("");
    if (area == null) {
      return;
    }
    Files.createDirectories(lasting);
    Files.deleteIfExists(area.toPath());
    try {
      Files.createSymbolicLink(area.toPath(), lasting);
    } catch (IOException | UnsupportedOperationException linksNotAllowed) {
      Files.createDirectories(area.toPath());
    }
  }

  /** Must come before the uninstall, which would delete the files through the link. */
  public static void detach(Bundle bundle) throws IOException {
    File area = bundle.getDataFile("");
    if (area != null && Files.isSymbolicLink(area.toPath())) {
      Files.delete(area.toPath());
    }
  }
}
