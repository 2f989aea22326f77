package dev.syrma.spring;

import static org.osgi.framework.wiring.BundleRevision.PACKAGE_NAMESPACE;
import static org.osgi.framework.wiring.BundleWiring.LISTRESOURCES_LOCAL;
import static org.osgi.framework.wiring.BundleWiring.LISTRESOURCES_RECURSE;
import static org.springframework.core.io.support.ResourcePatternResolver.CLASSPATH_ALL_URL_PREFIX;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;
import org.springframework.util.AntPathMatcher;

/** Finds the classes that a bundle can load: its own, those it imports, and its scope's exports. */
final class ClassScanner {
  private static final AntPathMatcher MATCHER = new AntPathMatcher();

  private ClassScanner() {}

  static boolean handles(String location) {
    return location.startsWith(CLASSPATH_ALL_URL_PREFIX) && location.endsWith(".class");
  }

  static Resource[] scan(Bundle bundle, List<Bundle> scope, String location) {
    String pattern = location.substring(CLASSPATH_ALL_URL_PREFIX.length()).replaceFirst("^/", "");
    String root = pattern.replaceFirst("[^/]*([*?].*)?$", "");
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    var names = new TreeSet<>(wiring.listResources("/" + root, "*.class", LISTRESOURCES_RECURSE));
    for (Bundle member : scope) {
      BundleWiring exporter = member.adapt(BundleWiring.class);
      for (BundleCapability export : exporter.getCapabilities(PACKAGE_NAMESPACE)) {
        String folder = export.getAttributes().get(PACKAGE_NAMESPACE).toString().replace('.', '/');
        if (!(folder + "/").startsWith(root)) continue;
        names.addAll(exporter.listResources(folder, "*.class", LISTRESOURCES_LOCAL));
      }
    }
    return names.stream()
        .filter(name -> MATCHER.match(pattern, name))
        .map(wiring.getClassLoader()::getResource)
        .filter(Objects::nonNull)
        .map(UrlResource::new)
        .toArray(Resource[]::new);
  }
}
