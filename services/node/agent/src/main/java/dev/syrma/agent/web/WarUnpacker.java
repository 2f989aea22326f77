package dev.syrma.agent.web;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Applications expect real files behind {@code getRealPath}, as plain Tomcat gives them. */
final class WarUnpacker {
  private WarUnpacker() {}

  static void unpack(Path archive, Path target) throws IOException {
    Path root = Files.createDirectories(target).toAbsolutePath().normalize();
    Set<Path> folders = new HashSet<>();
    Map<Path, ZipEntry> files = new LinkedHashMap<>();
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Path file = root.resolve(entry.getName().replaceFirst("^/+", "")).normalize();
        if (!file.startsWith(root)) {
          throw new IOException("The entry " + entry.getName() + " points outside the archive.");
        }
        Path folder = entry.isDirectory() ? file : file.getParent();
        if (folders.add(folder)) Files.createDirectories(folder);
        if (!entry.isDirectory()) files.put(file, entry);
      }
      List.copyOf(files.keySet()).parallelStream()
          .forEach(file -> extract(zip, files.get(file), file));
    } catch (UncheckedIOException error) {
      throw error.getCause();
    }
  }

  private static void extract(ZipFile zip, ZipEntry entry, Path file) {
    try (InputStream content = zip.getInputStream(entry)) {
      Files.copy(content, file, StandardCopyOption.REPLACE_EXISTING);
      // Last-Modified and ETag come from it, and must be the same on every node.
      if (entry.getTime() >= 0) Files.setLastModifiedTime(file, entry.getLastModifiedTime());
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
