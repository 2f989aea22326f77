package dev.syrma.spring;

import java.io.IOException;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.aspectj.weaver.loadtime.ClassLoaderWeavingAdaptor;
import org.aspectj.weaver.loadtime.DefaultWeavingContext;
import org.osgi.framework.hooks.weaving.WovenClass;

/** AspectJ's weaver for one bundle, given the aop.xml files of the whole scope. */
final class AspectWeaver {
  private final ClassLoader loader;
  private final List<URL> definitions;
  private ClassLoaderWeavingAdaptor adaptor;

  AspectWeaver(ClassLoader loader, List<URL> definitions) {
    this.loader = loader;
    this.definitions = definitions;
  }

  /** Returns null when the class is unchanged. */
  synchronized byte[] weave(WovenClass type, byte[] bytes) throws IOException {
    if (adaptor == null) {
      adaptor = new ClassLoaderWeavingAdaptor();
      adaptor.initialize(loader, new ScopeDefinitions());
    }
    adaptor.setActiveProtectionDomain(type.getProtectionDomain());
    return adaptor.weaveClass(type.getClassName(), bytes, false);
  }

  private final class ScopeDefinitions extends DefaultWeavingContext {
    ScopeDefinitions() {
      super(loader);
    }

    /** AspectJ asks once for each usual file name; the first answer holds them all. */
    @Override
    public Enumeration<URL> getResources(String name) {
      return Collections.enumeration(name.equals("META-INF/aop.xml") ? definitions : List.of());
    }
  }
}
