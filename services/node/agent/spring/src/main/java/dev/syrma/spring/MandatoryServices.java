package dev.syrma.spring;

import java.time.Duration;
import java.util.List;
import org.eclipse.gemini.blueprint.service.importer.support.AbstractOsgiServiceImportFactoryBean;
import org.eclipse.gemini.blueprint.service.importer.support.Availability;
import org.eclipse.gemini.blueprint.util.OsgiServiceReferenceUtils;
import org.osgi.framework.BundleContext;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.context.ApplicationContextException;

/**
 * Waits for a web context's services. A servlet container cannot put a start aside as the extender
 * does, so once no other context is being built, a missing service soon fails the start.
 */
final class MandatoryServices {
  private static final Duration GRACE = Duration.ofSeconds(5);
  private static final long POLL_MS = 20;

  private MandatoryServices() {}

  static void await(ListableBeanFactory beans, BundleContext context, ContextProgress progress) {
    List<String> missing =
        beans
            .getBeansOfType(AbstractOsgiServiceImportFactoryBean.class, false, false)
            .values()
            .stream()
            .filter(reference -> reference.getAvailability() == Availability.MANDATORY)
            .map(reference -> reference.getUnifiedFilter().toString())
            .toList();
    long quietSince = System.nanoTime();
    while (true) {
      missing =
          missing.stream()
              .filter(filter -> !OsgiServiceReferenceUtils.isServicePresent(context, filter))
              .toList();
      if (missing.isEmpty()) return;
      if (progress.isAnyBuilding()) quietSince = System.nanoTime();
      if (System.nanoTime() - quietSince > GRACE.toNanos() || !pause()) {
        throw new ApplicationContextException(
            "Gave up waiting for service "
                + ServiceFilters.describe(missing)
                + ". Deploy the bundle that publishes it first, or in the same plan.");
      }
    }
  }

  private static boolean pause() {
    try {
      Thread.sleep(POLL_MS);
      return true;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
