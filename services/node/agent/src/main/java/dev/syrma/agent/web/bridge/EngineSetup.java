package dev.syrma.agent.web.bridge;

import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * @param name the Tomcat's JMX domain
 * @param base its catalina.base
 * @param defaultWebXml what every application inherits
 * @param log takes the lines that belong to no application
 */
public record EngineSetup(
    String name, Path base, Path defaultWebXml, int port, Router router, Consumer<String> log) {}
