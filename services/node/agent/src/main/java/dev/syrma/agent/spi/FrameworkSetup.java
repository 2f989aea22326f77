package dev.syrma.agent.spi;

import java.util.function.Consumer;
import org.eclipse.osgi.internal.hookregistry.HookRegistry;

/**
 * Bundles see nothing of the agent's class path but what the system bundle exports. Exports and
 * capabilities given here are in the node's system profile, so the resolver wires to them.
 */
public interface FrameworkSetup {
  /** Export-Package clauses for packages on the agent's class path. */
  void exportPackages(String clauses);

  /** Provide-Capability clauses. */
  void provideCapabilities(String clauses);

  void property(String name, String value);

  /** For what the standard hooks cannot do, such as Equinox's {@code ClassLoaderHook}. */
  void equinoxHooks(Consumer<HookRegistry> registration);
}
