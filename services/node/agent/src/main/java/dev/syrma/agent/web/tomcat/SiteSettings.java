package dev.syrma.agent.web.tomcat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.catalina.Engine;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.realm.LockOutRealm;
import org.apache.catalina.realm.MemoryRealm;
import org.apache.tomcat.util.IntrospectionUtils;

/** The optional files in conf/ that stand in for server.xml. Tomcat reads context.xml itself. */
final class SiteSettings {
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** These belong to the listening socket, which is the node's. */
  private static final Set<String> NOT_SUPPORTED =
      Set.of("port", "address", "protocol", "acceptCount", "SSLEnabled");

  private SiteSettings() {}

  static void applyUsers(Path base, Engine engine) {
    Path file = base.resolve("conf/tomcat-users.xml");
    if (!Files.exists(file)) return;
    MemoryRealm users = new MemoryRealm();
    users.setPathname(file.toString());
    LockOutRealm realm = new LockOutRealm();
    realm.addRealm(users);
    engine.setRealm(realm);
  }

  static void applyConnector(Path base, Connector connector, Consumer<String> log)
      throws IOException {
    Path file = base.resolve("conf/connector.properties");
    if (!Files.exists(file)) return;
    Properties attributes = new Properties();
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    attributes.load(new StringReader(text.replace(BYTE_ORDER_MARK, "")));
    for (String name : attributes.stringPropertyNames()) {
      String value = attributes.getProperty(name).strip();
      if (NOT_SUPPORTED.contains(name) || !IntrospectionUtils.setProperty(connector, name, value)) {
        log.accept("WARNING " + file + ": the connector attribute " + name + " has no effect.");
      }
    }
  }
}
