package dev.syrma.agent.web;

import dev.syrma.agent.spi.Host;
import dev.syrma.agent.web.bridge.EngineSetup;
import dev.syrma.agent.web.bridge.Router;
import dev.syrma.agent.web.bridge.ServletEngine;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Starts each Tomcat when the first application of its generation arrives. */
final class Engines {
  private final Map<Generation, Future<ServletEngine>> engines = new EnumMap<>(Generation.class);
  private final Host host;
  private final Router router;
  private final int port;

  Engines(Host host, Router router, int port) {
    this.host = host;
    this.router = router;
    this.port = port;
  }

  /** It starts on a thread of its own, so that bundles start and WARs unpack meanwhile. */
  synchronized Future<ServletEngine> of(Generation generation) throws IOException {
    Future<ServletEngine> known = engines.get(generation);
    if (known != null) return known;
    Path base = host.workFolder().resolve("tomcat");
    if (engines.isEmpty()) prepareBase(base);
    FutureTask<ServletEngine> start = new FutureTask<>(() -> start(generation, base));
    Thread thread = new Thread(start, "syrma-start-" + generation.folder);
    thread.setDaemon(true);
    thread.start();
    engines.put(generation, start);
    return start;
  }

  private static void prepareBase(Path base) throws IOException {
    Files.createDirectories(base.resolve("logs"));
    copy("default-web.xml", base.resolve("conf/web.xml"));
    Path jakartaHost = base.resolve("conf/" + Generation.JAKARTA.jmxDomain + "/localhost");
    copy("jakarta-web.xml", jakartaHost.resolve("web.xml.default"));
  }

  private static void copy(String resource, Path target) throws IOException {
    Files.createDirectories(target.getParent());
    try (InputStream content = Engines.class.getResourceAsStream(resource)) {
      Files.write(target, content.readAllBytes());
    }
  }

  private ServletEngine start(Generation generation, Path base) throws Exception {
    Path agentFolder = Path.of(System.getProperty("syrma.agent.folder"));
    ClassLoader loader = new TomcatClassLoader(generation, agentFolder);
    Thread.currentThread().setContextClassLoader(loader);
    EngineSetup setup =
        new EngineSetup(generation.jmxDomain, base, port, router, text -> host.log(null, text));
    return loader
        .loadClass(TomcatClassLoader.TOMCAT_SIDE + ".TomcatEngine")
        .asSubclass(ServletEngine.class)
        .getConstructor(EngineSetup.class)
        .newInstance(setup);
  }
}
