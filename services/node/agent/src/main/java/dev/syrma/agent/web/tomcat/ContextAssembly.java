package dev.syrma.agent.web.tomcat;

import dev.syrma.agent.web.bridge.ApplicationSetup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.loader.WebappLoader;
import org.apache.catalina.startup.ContextConfig;
import org.apache.catalina.startup.Tomcat;

/** Puts a context together as Tomcat's deployer would, and adds what a bundle needs. */
final class ContextAssembly {
  private ContextAssembly() {}

  static void prepare(StandardContext context, ApplicationSetup setup) throws IOException {
    context.setDocBase(setup.documentRoot().toString());
    context.setWorkDir(setup.temporaryFolder().toString());
    Path contextXml = setup.documentRoot().resolve("META-INF/context.xml");
    if (Files.isRegularFile(contextXml)) context.setConfigFile(contextXml.toUri().toURL());
    Tomcat.addDefaultMimeTypeMappings(context);
    context.setParallelAnnotationScanning(true);
    context.setJarScanner(new ApplicationJarScanner(setup));
    context.addLifecycleListener(new ContextConfig());
    context.addLifecycleListener(
        event -> {
          if (event.getType().equals(Lifecycle.BEFORE_START_EVENT)) complete(context, setup);
        });
  }

  /** Comes after context.xml, which may have brought a Loader or Resources of its own. */
  private static void complete(StandardContext context, ApplicationSetup setup) {
    // Its files never change: a new version is a new context.
    context.setReloadable(false);
    context
        .getServletContext()
        .setAttribute("osgi-bundlecontext", setup.bundle().getBundleContext());
    ApplicationResources.mount(context, setup);
    if (setup.isLoadedByFramework()) context.getPipeline().addValve(new ProtectedContentValve());
    if (context.getLoader() == null) {
      WebappLoader loader = new WebappLoader();
      loader.setDelegate(context.getDelegate());
      context.setLoader(loader);
    }
    if (context.getLoader() instanceof WebappLoader loader) {
      ApplicationClassLoader classLoader = new ApplicationClassLoader(setup);
      setup.loaderCreated(classLoader);
      loader.setLoaderInstance(classLoader);
    }
  }
}
