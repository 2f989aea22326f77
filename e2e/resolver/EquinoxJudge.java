import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.osgi.container.Module;
import org.eclipse.osgi.container.ModuleCollisionHook;
import org.eclipse.osgi.container.ModuleContainer;
import org.eclipse.osgi.container.ModuleContainerAdaptor;
import org.eclipse.osgi.container.ModuleDatabase;
import org.eclipse.osgi.container.ModuleRevision;
import org.eclipse.osgi.container.ModuleWire;
import org.eclipse.osgi.container.SystemModule;
import org.eclipse.osgi.container.builders.OSGiManifestBuilderFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkListener;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * Puts worlds of manifests before Equinox's module container. It reads tab-separated lines: "bundle KEY" (the first is
 * the system bundle), "header NAME VALUE", "resolved", and "wire NAMESPACE NAME PROVIDER". Each of the lines "judge",
 * "install" and "time RUNS" ends a world and prints one line about it.
 */
public final class EquinoxJudge {
  private static final ScheduledExecutorService TIMER = Executors.newSingleThreadScheduledExecutor();
  private static final Executor WORKERS = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

  private final Map<String, Map<String, String>> manifests = new LinkedHashMap<>();
  private final Set<String> claimedBundles = new HashSet<>();
  private final Set<String> claimedWires = new HashSet<>();

  public static void main(String[] arguments) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    EquinoxJudge world = new EquinoxJudge();
    String key = null;
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String[] fields = line.split("\t", -1);
      switch (fields[0]) {
        case "bundle" -> world.manifests.put(key = fields[1], new TreeMap<>(String.CASE_INSENSITIVE_ORDER));
        case "header" -> world.manifests.get(key).put(fields[1], fields[2]);
        case "resolved" -> world.claimedBundles.add(key);
        case "wire" -> world.claimedWires.add(wire(key, fields[1], fields[2], fields[3]));
        default -> {
          System.out.println(String.join("\t", world.answer(fields)));
          world = new EquinoxJudge();
        }
      }
    }
    System.exit(0);
  }

  private Collection<String> answer(String[] command) {
    return switch (command[0]) {
      case "judge" -> faults();
      case "install" -> new Container(false).refused;
      default -> times(Integer.parseInt(command[1]));
    };
  }

  /** With no other wires to choose from, Equinox resolves the claimed bundles only if the claim is legal. */
  private Set<String> faults() {
    Container container = new Container(true);
    Set<String> resolved = container.resolveAll();
    Set<String> faults = new TreeSet<>();
    for (String key : claimedBundles) if (!resolved.contains(key)) faults.add("refused " + key);
    if (!faults.isEmpty()) return faults;
    Set<String> unmade = new HashSet<>(claimedWires);
    for (Module module : container.modules.getModules()) {
      if (module.getCurrentRevision().getWiring() == null) continue;
      for (ModuleWire made : module.getCurrentRevision().getWiring().getRequiredModuleWires(null)) {
        unmade.remove(container.wireBetween(made.getRequirement(), made.getCapability()));
      }
      // A framework makes no wire from a class loader to itself.
      Set<String> parts = container.partsOf(module);
      unmade.removeIf(wire -> parts.contains(wire.split(" ")[0]) && parts.contains(wire.substring(wire.lastIndexOf(' ') + 1)));
    }
    for (String wire : unmade) faults.add("not wired " + wire);
    return faults;
  }

  /** The number of bundles that resolve, and then each run's milliseconds. */
  private List<String> times(int runs) {
    List<String> fields = new ArrayList<>(List.of(""));
    for (int run = 0; run < runs; run++) {
      Container container = new Container(false);
      long started = System.nanoTime();
      container.modules.resolve(container.modules.getModules(), false);
      fields.add(Double.toString((System.nanoTime() - started) / 1e6));
      fields.set(0, Integer.toString(container.resolved().size()));
    }
    return fields;
  }

  private static String wire(String requirer, String namespace, String name, String provider) {
    return String.join(" ", requirer, namespace, namespace.equals(BundleRevision.PACKAGE_NAMESPACE) ? name : "-", provider);
  }

  private final class Container extends ModuleContainerAdaptor implements ResolverHook {
    final ModuleContainer modules = new ModuleContainer(this, new ModuleDatabase(this));
    final List<String> refused = new ArrayList<>();
    private final String systemKey = manifests.keySet().iterator().next();
    private boolean enforcing;

    Container(boolean enforce) {
      manifests.forEach((key, headers) -> {
        try {
          if (key.equals(systemKey)) installSystem(headers);
          else modules.install(modules.getModule(0), key, OSGiManifestBuilderFactory.createBuilder(headers), null);
        } catch (BundleException | RuntimeException refusal) {
          refused.add(key);
        }
      });
      enforcing = enforce;
    }

    private void installSystem(Map<String, String> manifest) throws BundleException {
      Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      headers.putAll(manifest);
      String exports = headers.put(Constants.EXPORT_PACKAGE, null);
      String capabilities = headers.put(Constants.PROVIDE_CAPABILITY, null);
      var builder = OSGiManifestBuilderFactory.createBuilder(headers, "system.bundle", exports, capabilities);
      modules.resolve(List.of(modules.install(null, Constants.SYSTEM_BUNDLE_LOCATION, builder, null)), true);
    }

    Set<String> resolveAll() {
      modules.resolve(modules.getModules(), false);
      return resolved();
    }

    Set<String> resolved() {
      Set<String> keys = new HashSet<>();
      for (Module module : modules.getModules()) {
        if (module.getCurrentRevision().getWiring() != null) keys.add(keyOf(module.getCurrentRevision()));
      }
      return keys;
    }

    Set<String> partsOf(Module host) {
      Set<String> parts = new HashSet<>(Set.of(keyOf(host.getCurrentRevision())));
      for (ModuleWire wire : host.getCurrentRevision().getWiring().getProvidedModuleWires(BundleRevision.HOST_NAMESPACE)) {
        parts.add(keyOf(wire.getRequirer()));
      }
      return parts;
    }

    String keyOf(BundleRevision revision) {
      Module module = ((ModuleRevision) revision).getRevisions().getModule();
      return module.getId() == 0 ? systemKey : module.getLocation();
    }

    String wireBetween(BundleRequirement requirement, BundleCapability capability) {
      String name = String.valueOf(capability.getAttributes().get(capability.getNamespace()));
      return wire(keyOf(requirement.getRevision()), capability.getNamespace(), name, keyOf(capability.getRevision()));
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {
      if (enforcing) candidates.removeIf(revision -> !claimedBundles.contains(keyOf(revision)));
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
      if (enforcing) candidates.removeIf(capability -> !claimedWires.contains(wireBetween(requirement, capability)));
    }

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> others) {}

    @Override
    public void end() {}

    @Override
    public ResolverHookFactory getResolverHookFactory() {
      return triggers -> this;
    }

    @Override
    public ModuleCollisionHook getModuleCollisionHook() {
      return (operation, target, collisions) -> {};
    }

    @Override
    public ScheduledExecutorService getScheduledExecutor() {
      return TIMER;
    }

    @Override
    public Executor getResolverExecutor() {
      return WORKERS;
    }

    @Override
    public void publishContainerEvent(ContainerEvent type, Module module, Throwable error, FrameworkListener... listeners) {}

    @Override
    public void publishModuleEvent(ModuleEvent type, Module module, Module origin) {}

    @Override
    public Module createModule(String location, long id, EnumSet<Module.Settings> settings, int startLevel) {
      return new Module(id, location, modules, settings, startLevel) {
        @Override
        public Bundle getBundle() {
          return null;
        }

        @Override
        protected void cleanup(ModuleRevision revision) {}
      };
    }

    @Override
    public SystemModule createSystemModule() {
      return new SystemModule(modules) {
        @Override
        public Bundle getBundle() {
          return null;
        }

        @Override
        protected void cleanup(ModuleRevision revision) {}
      };
    }
  }
}
