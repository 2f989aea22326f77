package dev.syrma.agent.web;

import dev.syrma.agent.web.bridge.ServletEngine;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;

/**
 * Holds one Tomcat, and its own copy of the agent's {@code web.tomcat} package. It shares its
 * generation's API classes with the bundles, and hides the rest of the agent from applications.
 */
final class TomcatClassLoader extends URLClassLoader {
  static final String TOMCAT_SIDE = "dev.syrma.agent.web.tomcat";
  private static final String LOG_SERVICE = "META-INF/services/org.apache.juli.logging.Log";
  private static final ClassLoader AGENT = TomcatClassLoader.class.getClassLoader();

  static {
    registerAsParallelCapable();
  }

  private final Generation generation;
  private final Set<String> apiPackages;

  TomcatClassLoader(Generation generation, Path agentFolder) throws IOException {
    super(generation.folder, jarsOf(generation, agentFolder), getPlatformClassLoader());
    this.generation = generation;
    this.apiPackages = Set.copyOf(generation.packages());
  }

  private static URL[] jarsOf(Generation generation, Path agentFolder) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (String folder : List.of(generation.folder, "jsp-compiler")) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(agentFolder.resolve(folder), "*.jar")) {
        for (Path file : files) jars.add(file.toUri().toURL());
      }
    }
    jars.sort(Comparator.comparing(URL::getPath).reversed());
    return jars.toArray(new URL[0]);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('.')));
    if (packageName.equals(TOMCAT_SIDE)) return defineTomcatSide(name);
    boolean shared =
        apiPackages.contains(packageName)
            || packageName.equals(ServletEngine.class.getPackageName())
            || packageName.equals("org.osgi.framework");
    return shared ? AGENT.loadClass(name) : super.findClass(name);
  }

  private Class<?> defineTomcatSide(String name) throws ClassNotFoundException {
    try (InputStream stream = AGENT.getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (stream == null) throw new ClassNotFoundException(name);
      byte[] bytes = stream.readAllBytes();
      if (generation == Generation.JAVAX) bytes = JavaxLinker.relink(bytes);
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException error) {
      throw new ClassNotFoundException(name, error);
    }
  }

  /** The JSP compiler reads class files as resources. */
  @Override
  public URL findResource(String name) {
    String packageName = name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
    return apiPackages.contains(packageName) ? AGENT.getResource(name) : super.findResource(name);
  }

  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    return name.equals(LOG_SERVICE) ? AGENT.getResources(name) : super.findResources(name);
  }
}
