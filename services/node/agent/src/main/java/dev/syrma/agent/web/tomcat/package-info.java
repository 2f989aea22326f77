/**
 * The code that runs inside a Tomcat's class loader, once for each generation. It may use only what
 * Tomcat 9 and 11 have in common, the {@code bridge} package and {@code org.osgi.framework}.
 */
package dev.syrma.agent.web.tomcat;
