package dev.syrma.spring;

import org.eclipse.gemini.blueprint.context.DelegatedExecutionOsgiBundleApplicationContext;
import org.eclipse.gemini.blueprint.extender.OsgiApplicationContextCreator;
import org.eclipse.gemini.blueprint.extender.internal.blueprint.activator.support.BlueprintContainerConfig;
import org.eclipse.gemini.blueprint.extender.support.ApplicationContextConfiguration;
import org.osgi.framework.BundleContext;

/**
 * The extender calls this while any bundle starts, before it builds a context in the background.
 */
final class ContextCreator implements OsgiApplicationContextCreator {
  private final ContextProgress progress;

  ContextCreator(ContextProgress progress) {
    this.progress = progress;
  }

  @Override
  public DelegatedExecutionOsgiBundleApplicationContext createApplicationContext(
      BundleContext bundleContext) {
    var bundle = bundleContext.getBundle();
    try {
      var config = new ApplicationContextConfiguration(bundle);
      // Gemini creates Blueprint containers itself, so they are only counted here.
      if (new BlueprintContainerConfig(bundle).isSpringPoweredBundle()) progress.expect(bundle);
      if (!config.isSpringPoweredBundle()) return null;

      progress.expect(bundle);
      var context = new ScopedApplicationContext();
      context.setConfigLocations(config.getConfigurationLocations());
      context.setBundleContext(bundleContext);
      context.setPublishContextAsService(config.isPublishContextAsService());
      return context;
    } catch (RuntimeException e) {
      // The extender would only log it, and the bundle would pass for active.
      progress.fail(bundle, e);
      throw e;
    }
  }
}
