package dev.syrma.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.osgi.framework.wiring.BundleWiring.LISTRESOURCES_LOCAL;
import static org.osgi.framework.wiring.BundleWiring.LISTRESOURCES_RECURSE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/**
 * What a bundle's files say about AspectJ weaving. They are read before any context is built,
 * because another member of the scope may load its classes first.
 */
record WeavingRequest(boolean enables, boolean springAspects, List<URL> definitions) {
  private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
  private static final Pattern WEAVER =
      Pattern.compile("<(\\w+:)?load-time-weaver(?![^>]*aspectj-weaving\\s*=\\s*.off)");
  private static final Pattern SPRING_ASPECTS =
      Pattern.compile("<(\\w+:)?spring-configured|\\smode\\s*=\\s*.aspectj");
  private static final List<String> DEFINITIONS =
      List.of("META-INF/aop.xml", "META-INF/aop-ajc.xml", "org/aspectj/aop.xml");

  static WeavingRequest of(Bundle bundle) {
    boolean enables = false;
    boolean springAspects = false;
    var entries = bundle.findEntries("/", "*.xml", true);
    for (URL entry : entries == null ? List.<URL>of() : Collections.list(entries)) {
      String xml = COMMENT.matcher(read(entry)).replaceAll("");
      enables |= WEAVER.matcher(xml).find();
      springAspects |= SPRING_ASPECTS.matcher(xml).find();
    }
    List<URL> definitions = definitionsOf(bundle);
    if (!enables && !definitions.isEmpty()) {
      enables = classesOf(bundle).anyMatch(bytes -> bytes.contains("/EnableLoadTimeWeaving;"));
    }
    return new WeavingRequest(enables, springAspects, definitions);
  }

  private static List<URL> definitionsOf(Bundle bundle) {
    List<URL> found = new ArrayList<>();
    for (String name : DEFINITIONS) {
      try {
        var onClassPath = bundle.getResources(name);
        if (onClassPath != null) found.addAll(Collections.list(onClassPath));
        else if (bundle.getEntry(name) != null) found.add(bundle.getEntry(name));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return found;
  }

  private static Stream<String> classesOf(Bundle bundle) {
    return bundle
        .adapt(BundleWiring.class)
        .listResources("/", "*.class", LISTRESOURCES_LOCAL | LISTRESOURCES_RECURSE)
        .stream()
        .map(name -> read(bundle.getResource(name)));
  }

  /** Only ASCII is looked for, which UTF-16 pads with zeros. */
  private static String read(URL url) {
    try (var in = url.openStream()) {
      return new String(in.readAllBytes(), ISO_8859_1).replace("\0", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
