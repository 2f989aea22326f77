package dev.syrma.agent.web;

import dev.syrma.agent.spi.Deployed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.osgi.storage.url.BundleURLConnection;

/**
 * What a web application sees of the framework: its bundle, its scope, and then the content of the
 * bundles it is wired to, where tag classes, initialisers and Spring's schemas are.
 *
 * <p>Resources have {@code file:} and {@code jar:} URLs, which class path scanners understand.
 */
final class BundleView extends ClassLoader {
  static {
    registerAsParallelCapable();
  }

  private final ClassLoader bundleAndScope;
  private final List<Deployed> dependencies;
  private final Path documentRoot;
  private final String ownArchive;
  private final String ownUrlHost;
  private final boolean withOwnContent;

  BundleView(
      Deployed deployed, List<Deployed> dependencies, Path documentRoot, boolean withOwnContent) {
    super(deployed.key(), null);
    this.bundleAndScope = deployed.contextClassLoader();
    this.dependencies = dependencies;
    this.documentRoot = documentRoot;
    this.ownArchive = deployed.file().getFileName() + "!/";
    this.ownUrlHost = deployed.bundle().getBundleId() + ".";
    this.withOwnContent = withOwnContent;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    try {
      return bundleAndScope.loadClass(name);
    } catch (ClassNotFoundException missing) {
      String entry = name.replace('.', '/') + ".class";
      for (Deployed dependency : dependencies) {
        if (dependency.bundle().getEntry(entry) != null) return dependency.bundle().loadClass(name);
      }
      throw missing;
    }
  }

  @Override
  public URL getResource(String name) {
    try {
      URL url = bundleAndScope.getResource(name);
      if (url != null && isVisible(url)) return local(url);
      List<URL> others = inDependencies(name);
      return others.isEmpty() ? null : local(others.get(0));
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    List<URL> found = Collections.list(bundleAndScope.getResources(name));
    found.addAll(inDependencies(name));
    Map<String, URL> distinct = new LinkedHashMap<>();
    for (URL url : found) {
      if (!isVisible(url)) continue;
      URL local = local(url);
      distinct.putIfAbsent(local.toString(), local);
    }
    return Collections.enumeration(distinct.values());
  }

  private List<URL> inDependencies(String name) {
    List<URL> found = new ArrayList<>();
    for (Deployed dependency : dependencies) {
      URL url = name.isEmpty() ? null : dependency.bundle().getEntry(name);
      if (url != null) found.add(url);
    }
    return found;
  }

  private boolean isVisible(URL url) {
    return withOwnContent || !(isInBundle(url) && url.getHost().startsWith(ownUrlHost));
  }

  private static boolean isInBundle(URL url) {
    return url.getProtocol().startsWith("bundle");
  }

  private URL local(URL url) throws IOException {
    if (!isInBundle(url) || !(url.openConnection() instanceof BundleURLConnection connection)) {
      return url;
    }
    URL local = connection.getLocalURL();
    if (local == null) return url;
    int start = local.getFile().indexOf(ownArchive);
    if (start < 0) return local;
    Path unpacked = documentRoot.resolve(local.getFile().substring(start + ownArchive.length()));
    return Files.exists(unpacked) ? unpacked.toUri().toURL() : url;
  }
}
