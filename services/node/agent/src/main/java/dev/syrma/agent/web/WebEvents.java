package dev.syrma.agent.web;

import dev.syrma.agent.spi.Deployed;
import java.util.HashMap;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/** Posts the {@code org/osgi/service/web} events, if the application can see an Event Admin. */
final class WebEvents {
  private final Bundle extender;
  private final Deployed deployed;

  WebEvents(Bundle extender, Deployed deployed) {
    this.extender = extender;
    this.deployed = deployed;
  }

  void post(String type, Throwable failure) {
    BundleContext context = deployed.bundle().getBundleContext();
    if (context == null) return;
    ServiceReference<?> reference = context.getServiceReference(EventAdmin.class.getName());
    if (reference == null) return;
    try {
      if (context.getService(reference) instanceof EventAdmin admin) {
        admin.postEvent(new Event("org/osgi/service/web/" + type, properties(failure)));
      }
    } finally {
      context.ungetService(reference);
    }
  }

  private Map<String, Object> properties(Throwable failure) {
    Map<String, Object> properties = new HashMap<>();
    describe(deployed.bundle(), "", properties);
    describe(extender, "extender.", properties);
    properties.put("context.path", deployed.contextPath());
    properties.put("timestamp", System.currentTimeMillis());
    if (failure != null) properties.put("exception", failure);
    return properties;
  }

  private static void describe(Bundle bundle, String prefix, Map<String, Object> properties) {
    properties.put(prefix + "bundle", bundle);
    properties.put(prefix + "bundle.id", bundle.getBundleId());
    properties.put(prefix + "bundle.symbolicName", bundle.getSymbolicName());
    properties.put(prefix + "bundle.version", bundle.getVersion());
  }
}
