package dev.syrma.agent.web;

import org.apache.juli.ClassLoaderLogManager;
import org.apache.juli.WebappProperties;

/**
 * Gives each web application a java.util.logging of its own, as plain Tomcat does. Otherwise one
 * that redirects the root logger, as Spring Boot does, would take everybody's lines. Bundles share
 * the JVM's.
 */
public final class ApplicationLogManager extends ClassLoaderLogManager {
  @Override
  protected ClassLoaderLogInfo getClassLoaderInfo(ClassLoader loader) {
    ClassLoader owner = loader;
    while (owner != null && !(owner instanceof WebappProperties)) owner = owner.getParent();
    return super.getClassLoaderInfo(owner == null ? ClassLoader.getSystemClassLoader() : owner);
  }
}
