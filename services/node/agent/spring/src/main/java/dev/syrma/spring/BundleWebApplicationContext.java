package dev.syrma.spring;

import java.io.IOException;
import java.util.Arrays;
import javax.servlet.ServletConfig;
import javax.servlet.ServletContext;
import org.eclipse.gemini.blueprint.context.ConfigurableOsgiBundleApplicationContext;
import org.osgi.framework.BundleContext;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.Resource;
import org.springframework.ui.context.Theme;
import org.springframework.ui.context.ThemeSource;
import org.springframework.ui.context.support.UiApplicationContextUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.context.ConfigurableWebApplicationContext;
import org.springframework.web.context.ConfigurableWebEnvironment;
import org.springframework.web.context.ServletConfigAware;
import org.springframework.web.context.ServletContextAware;
import org.springframework.web.context.support.ServletContextAwareProcessor;
import org.springframework.web.context.support.ServletContextResourcePatternResolver;
import org.springframework.web.context.support.StandardServletEnvironment;
import org.springframework.web.context.support.WebApplicationContextUtils;

/** A web application context that can import and publish OSGi services. */
public class BundleWebApplicationContext extends ScopedApplicationContext
    implements ConfigurableWebApplicationContext, ThemeSource {
  private ServletContext servletContext;
  private ServletConfig servletConfig;
  private ServletContextResourcePatternResolver servletResources;
  private String namespace;
  private ThemeSource themes;

  @Override
  public void setServletContext(ServletContext servletContext) {
    this.servletContext = servletContext;
    servletResources = new ServletContextResourcePatternResolver(servletContext);
    if (servletContext.getAttribute("osgi-bundlecontext") instanceof BundleContext context) {
      setBundleContext(context);
    }
    // Tomcat finds an application's JNDI resources by the thread's context class loader.
    ClassLoader containerLoader = Thread.currentThread().getContextClassLoader();
    setContextClassLoaderProvider(() -> containerLoader);
  }

  @Override
  public void setParent(ApplicationContext parent) {
    super.setParent(parent);
    if (getBundleContext() == null
        && parent instanceof ConfigurableOsgiBundleApplicationContext osgi) {
      setBundleContext(osgi.getBundleContext());
    }
  }

  @Override
  public ServletContext getServletContext() {
    return servletContext;
  }

  @Override
  public void setServletConfig(ServletConfig servletConfig) {
    this.servletConfig = servletConfig;
    if (servletConfig != null && servletContext == null) {
      setServletContext(servletConfig.getServletContext());
    }
  }

  @Override
  public ServletConfig getServletConfig() {
    return servletConfig;
  }

  @Override
  public void setNamespace(String namespace) {
    this.namespace = namespace;
  }

  @Override
  public String getNamespace() {
    return namespace;
  }

  @Override
  public String getApplicationName() {
    return servletContext == null ? "" : servletContext.getContextPath();
  }

  @Override
  public void setConfigLocation(String locations) {
    setConfigLocations(StringUtils.tokenizeToStringArray(locations, CONFIG_LOCATION_DELIMITERS));
  }

  @Override
  public String[] getConfigLocations() {
    return Arrays.stream(super.getConfigLocations())
        .map(getEnvironment()::resolvePlaceholders)
        .toArray(String[]::new);
  }

  @Override
  protected String[] getDefaultConfigLocations() {
    String name = namespace == null ? "applicationContext" : namespace;
    return new String[] {"/WEB-INF/" + name + ".xml"};
  }

  @Override
  public Resource getResource(String location) {
    return hasPrefix(location)
        ? super.getResource(location)
        : servletResources.getResource(location);
  }

  @Override
  public Resource[] getResources(String pattern) throws IOException {
    return hasPrefix(pattern)
        ? super.getResources(pattern)
        : servletResources.getResources(pattern);
  }

  private static boolean hasPrefix(String location) {
    return location.matches("[^/]+:.*");
  }

  @Override
  protected ConfigurableEnvironment createEnvironment() {
    return new StandardServletEnvironment();
  }

  @Override
  protected void initPropertySources() {
    if (getEnvironment() instanceof ConfigurableWebEnvironment environment) {
      environment.initPropertySources(servletContext, servletConfig);
    }
  }

  @Override
  protected void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
    super.postProcessBeanFactory(beans);
    beans.addBeanPostProcessor(new ServletContextAwareProcessor(servletContext, servletConfig));
    beans.ignoreDependencyInterface(ServletContextAware.class);
    beans.ignoreDependencyInterface(ServletConfigAware.class);
    WebApplicationContextUtils.registerWebApplicationScopes(beans, servletContext);
    WebApplicationContextUtils.registerEnvironmentBeans(beans, servletContext, servletConfig);
    addBeanFactoryPostProcessor(
        factory ->
            ScopeLoadTimeWeaver.install(SpringSupport.current().weaving(), getBundle(), factory));
  }

  @Override
  protected void onRefresh() {
    MandatoryServices.await(
        getBeanFactory(), getBundleContext(), SpringSupport.current().progress());
    themes = UiApplicationContextUtils.initThemeSource(this);
  }

  @Override
  public Theme getTheme(String name) {
    return themes.getTheme(name);
  }
}
