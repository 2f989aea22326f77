package dev.syrma.agent.framework;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.osgi.storage.bundlefile.BundleEntry;
import org.eclipse.osgi.storage.bundlefile.BundleFile;
import org.eclipse.osgi.storage.bundlefile.BundleFileWrapper;
import org.eclipse.osgi.storage.url.reference.ReferenceInputStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * Installs an archive, in place, under another manifest. Equinox reads the headers once, during the
 * install, and only then is it shown the effective ones. Afterwards the bundle's entries are
 * exactly the file's, so signatures and sealed packages hold.
 */
public final class EffectiveManifest extends BundleFileWrapper {
  private static final String MANIFEST = "META-INF/MANIFEST.MF";
  private static final ThreadLocal<byte[]> INSTALLING = new ThreadLocal<>();

  private final WeakReference<byte[]> manifest;

  private EffectiveManifest(BundleFile file, byte[] manifest) {
    super(file);
    this.manifest = new WeakReference<>(manifest);
  }

  public static Bundle install(
      BundleContext context, String location, Path file, Map<String, String> headers)
      throws BundleException {
    StringBuilder text = new StringBuilder();
    // Equinox takes lines of any length. A line break in a value would start another header.
    headers.forEach(
        (name, value) ->
            text.append(name)
                .append(": ")
                .append(value.replace('\r', ' ').replace('\n', ' '))
                .append('\n'));
    INSTALLING.set(text.toString().getBytes(StandardCharsets.UTF_8));
    try {
      return context.installBundle(location, new ReferenceInputStream(file.toFile()));
    } finally {
      INSTALLING.remove();
    }
  }

  static BundleFileWrapper wrap(BundleFile file) {
    byte[] manifest = INSTALLING.get();
    return manifest == null ? null : new EffectiveManifest(file, manifest);
  }

  @Override
  public BundleEntry getEntry(String path) {
    byte[] content = INSTALLING.get();
    if (content == null || content != manifest.get()) {
      return super.getEntry(path);
    }
    if (path.equals(MANIFEST)) {
      return new Entry(content);
    }
    // The effective headers already include those for this Java version.
    boolean supplemental =
        path.startsWith("META-INF/versions/") && path.endsWith("/OSGI-INF/MANIFEST.MF");
    return supplemental ? null : super.getEntry(path);
  }

  private static final class Entry extends BundleEntry {
    private final byte[] content;

    Entry(byte[] content) {
      this.content = content;
    }

    @Override
    public InputStream getInputStream() {
      return new ByteArrayInputStream(content);
    }

    @Override
    public long getSize() {
      return content.length;
    }

    @Override
    public String getName() {
      return MANIFEST;
    }

    @Override
    public long getTime() {
      return 0;
    }

    @Override
    public URL getLocalURL() {
      return null;
    }

    @Override
    public URL getFileURL() {
      return null;
    }
  }
}
