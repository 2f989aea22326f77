package dev.syrma.agent.framework;

import com.grack.nanojson.JsonObject;
import dev.syrma.agent.control.Json;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** What the running system bundle offers, as the manifest that the resolver reads. */
public final class SystemProfile {
  private static final Set<String> FROM_IDENTITY =
      Set.of("osgi.identity", "osgi.wiring.bundle", "osgi.wiring.host", "equinox.module.data");

  private SystemProfile() {}

  public static JsonObject of(Bundle system) {
    Set<String> exports = new TreeSet<>();
    Set<String> capabilities = new TreeSet<>();
    for (BundleCapability capability : system.adapt(BundleWiring.class).getCapabilities(null)) {
      String namespace = capability.getNamespace();
      Map<String, Object> attributes = new TreeMap<>(capability.getAttributes());
      if (namespace.equals(PackageNamespace.PACKAGE_NAMESPACE)) {
        Object name = attributes.remove(namespace);
        attributes.keySet().removeAll(Set.of("bundle-symbolic-name", "bundle-version"));
        attributes.replaceAll((key, value) -> value.toString());
        exports.add(clause(name, attributes, capability.getDirectives()));
      } else if (!FROM_IDENTITY.contains(namespace)) {
        if (namespace.equals("osgi.native")) {
          // Equinox copies every system property into it, and those may hold secrets.
          attributes
              .keySet()
              .removeIf(
                  key ->
                      !key.startsWith("osgi.native.")
                          && !Set.of("osgi.os", "osgi.arch", "osgi.ws").contains(key));
        }
        capabilities.add(clause(namespace, attributes, capability.getDirectives()));
      }
    }
    JsonObject headers =
        Json.object(
            Constants.BUNDLE_MANIFESTVERSION, "2",
            Constants.BUNDLE_SYMBOLICNAME, system.getSymbolicName(),
            Constants.BUNDLE_VERSION, system.getVersion().toString(),
            Constants.EXPORT_PACKAGE, String.join(",", exports),
            Constants.PROVIDE_CAPABILITY, String.join(",", capabilities));
    return Json.object("javaVersion", Runtime.version().feature(), "headers", headers);
  }

  private static String clause(
      Object name, Map<String, Object> attributes, Map<String, String> directives) {
    StringBuilder clause = new StringBuilder(name.toString());
    attributes.forEach(
        (key, value) ->
            clause.append(';').append(key).append(typeOf(value)).append('=').append(quote(value)));
    new TreeMap<>(directives)
        .forEach((key, value) -> clause.append(';').append(key).append(":=").append(quote(value)));
    return clause.toString();
  }

  private static String typeOf(Object value) {
    if (value instanceof Collection<?> list) {
      return ":List<"
          + (list.isEmpty() ? "String" : list.iterator().next().getClass().getSimpleName())
          + ">";
    }
    return value instanceof String ? "" : ":" + value.getClass().getSimpleName();
  }

  private static String quote(Object value) {
    String text =
        value instanceof Collection<?> list
            ? list.stream().map(Object::toString).collect(Collectors.joining(","))
            : value.toString();
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
