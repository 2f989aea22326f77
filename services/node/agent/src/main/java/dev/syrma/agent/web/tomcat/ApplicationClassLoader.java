package dev.syrma.agent.web.tomcat;

import dev.syrma.agent.web.bridge.ApplicationSetup;
import java.io.IOException;
import java.io.InputStream;
import java.lang.instrument.ClassFileTransformer;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.apache.catalina.loader.ParallelWebappClassLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;

/**
 * An application's context class loader. For a standard WAR it is Tomcat's own, followed in a scope
 * by the scope's exports. For one that is wired to bundles it defines nothing: it asks the
 * framework, and then Tomcat.
 */
public final class ApplicationClassLoader extends ParallelWebappClassLoader
    implements BundleReference {
  static {
    registerAsParallelCapable();
  }

  final ApplicationSetup application;
  private final boolean wired;
  private final ClassLoader bundles;

  ApplicationClassLoader(ApplicationSetup application) {
    super(ApplicationClassLoader.class.getClassLoader());
    this.application = application;
    this.wired = application.isLoadedByFramework();
    this.bundles = application.bundleView();
  }

  @Override
  public Bundle getBundle() {
    return application.bundle();
  }

  @Override
  public Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (wired) {
      boolean tomcatFirst = filter(name, true);
      try {
        return (tomcatFirst ? parent : bundles).loadClass(name);
      } catch (ClassNotFoundException missing) {
        return (tomcatFirst ? bundles : parent).loadClass(name);
      }
    }
    try {
      // Libraries that find the OSGi API behave differently than they do in plain Tomcat.
      return name.startsWith("org.osgi.") ? findClass(name) : super.loadClass(name, resolve);
    } catch (ClassNotFoundException missing) {
      if (bundles == null) throw missing;
      return bundles.loadClass(name);
    }
  }

  @Override
  public URL getResource(String name) {
    URL url = wired ? bundles.getResource(name) : super.getResource(name);
    if (url != null || bundles == null) return url;
    return (wired ? parent : bundles).getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (bundles == null) return super.getResources(name);
    List<URL> urls =
        Collections.list(wired ? bundles.getResources(name) : super.getResources(name));
    urls.addAll(Collections.list((wired ? parent : bundles).getResources(name)));
    return Collections.enumeration(urls);
  }

  @Override
  public InputStream getResourceAsStream(String name) {
    InputStream stream =
        wired ? bundles.getResourceAsStream(name) : super.getResourceAsStream(name);
    if (stream != null || bundles == null) return stream;
    return (wired ? parent : bundles).getResourceAsStream(name);
  }

  @Override
  public void addTransformer(ClassFileTransformer transformer) {
    if (wired) application.weave(transformer, this);
    else super.addTransformer(transformer);
  }

  @Override
  public void removeTransformer(ClassFileTransformer transformer) {
    if (wired) application.stopWeaving(transformer);
    else super.removeTransformer(transformer);
  }
}
