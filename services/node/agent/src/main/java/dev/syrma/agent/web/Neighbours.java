package dev.syrma.agent.web;

import dev.syrma.agent.spi.Deployed;
import dev.syrma.agent.spi.Host;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.HostNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The bundles that a web application is wired to. */
final class Neighbours {
  private final Host host;
  private final Deployed deployed;

  Neighbours(Host host, Deployed deployed) {
    this.host = host;
    this.deployed = deployed;
  }

  /** Those that it imports from or requires, without the system bundle. */
  List<Deployed> dependencies() {
    Set<Bundle> providers = new LinkedHashSet<>();
    for (String namespace :
        List.of(PackageNamespace.PACKAGE_NAMESPACE, BundleNamespace.BUNDLE_NAMESPACE)) {
      for (BundleWire wire : wiringOf(deployed).getRequiredWires(namespace)) {
        providers.add(wire.getProvider().getBundle());
      }
    }
    providers.remove(deployed.bundle());
    return deployed(providers);
  }

  List<Deployed> fragments() {
    Set<Bundle> fragments = new LinkedHashSet<>();
    for (BundleWire wire : wiringOf(deployed).getProvidedWires(HostNamespace.HOST_NAMESPACE)) {
      fragments.add(wire.getRequirer().getBundle());
    }
    return deployed(fragments);
  }

  /** An application that never names the servlet API takes the generation of its libraries. */
  Generation generation() {
    String declared = deployed.servletApi();
    if (declared != null) return Generation.valueOf(declared.toUpperCase(Locale.ROOT));
    for (Deployed library : dependencies()) {
      for (BundleWire wire :
          wiringOf(library).getRequiredWires(PackageNamespace.PACKAGE_NAMESPACE)) {
        Object name = wire.getCapability().getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE);
        for (Generation generation : Generation.values()) {
          if (name.toString().startsWith(generation.prefix + ".servlet")) return generation;
        }
      }
    }
    return Generation.JAKARTA;
  }

  private List<Deployed> deployed(Set<Bundle> bundles) {
    List<Deployed> known = new ArrayList<>();
    for (Bundle bundle : bundles) host.deployed(bundle).ifPresent(known::add);
    return known;
  }

  private static BundleWiring wiringOf(Deployed bundle) {
    return bundle.bundle().adapt(BundleWiring.class);
  }
}
