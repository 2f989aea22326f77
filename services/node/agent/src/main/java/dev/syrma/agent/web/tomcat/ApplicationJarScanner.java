package dev.syrma.agent.web.tomcat;

import dev.syrma.agent.web.bridge.ApplicationSetup;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.catalina.startup.Tomcat;
import org.apache.tomcat.Jar;
import org.apache.tomcat.JarScanType;
import org.apache.tomcat.JarScannerCallback;
import org.apache.tomcat.util.buf.UriUtil;
import org.apache.tomcat.util.scan.Constants;
import org.apache.tomcat.util.scan.JarFactory;
import org.apache.tomcat.util.scan.StandardJarScanFilter;
import org.apache.tomcat.util.scan.StandardJarScanner;

/** Scans an application's own jars, and for tag libraries also the bundles it is wired to. */
final class ApplicationJarScanner extends StandardJarScanner {
  /** The distribution's lists of well-known jars that hold nothing for a web container. */
  private static final Properties TOMCAT_DEFAULTS = readTomcatDefaults();

  private final ApplicationSetup setup;

  ApplicationJarScanner(ApplicationSetup setup) {
    this.setup = setup;
    setScanClassPath(false);
    StandardJarScanFilter filter = new StandardJarScanFilter();
    filter.setTldSkip(setting(Constants.SKIP_JARS_PROPERTY));
    filter.setTldScan(setting(Constants.SCAN_JARS_PROPERTY));
    filter.setPluggabilitySkip(setting(Constants.SKIP_JARS_PROPERTY));
    filter.setPluggabilityScan(setting(Constants.SCAN_JARS_PROPERTY));
    setJarScanFilter(filter);
  }

  @Override
  public void scan(JarScanType type, ServletContext context, JarScannerCallback callback) {
    super.scan(type, context, callback);
    if (type != JarScanType.TLD) return;
    for (Path archive : setup.dependencyArchives()) {
      try (Jar jar = JarFactory.newInstance(UriUtil.buildJarUrl(archive.toFile()))) {
        callback.scan(jar, null, false);
      } catch (IOException error) {
        context.log("The tag libraries of a bundle that it depends on cannot be read.", error);
      }
    }
  }

  private static String setting(String name) {
    return System.getProperty(name, TOMCAT_DEFAULTS.getProperty(name));
  }

  private static Properties readTomcatDefaults() {
    Properties defaults = new Properties();
    try (InputStream file = Tomcat.class.getResourceAsStream("catalina.properties")) {
      defaults.load(file);
      return defaults;
    } catch (IOException error) {
      throw new UncheckedIOException(error);
    }
  }
}
