package dev.syrma.agent.web.tomcat;

import dev.syrma.agent.web.bridge.ApplicationSetup;
import dev.syrma.agent.web.bridge.WebStartException;
import org.apache.catalina.LifecycleException;

/**
 * A call from the agent into Tomcat on behalf of an application. Tomcat logs why a start failed
 * instead of throwing it, so the call keeps the errors that are logged on its thread.
 */
final class TomcatCall implements AutoCloseable {
  private static final ThreadLocal<TomcatCall> CURRENT = new ThreadLocal<>();

  final ApplicationSetup application;
  private final ClassLoader callersLoader = Thread.currentThread().getContextClassLoader();
  private String message;
  private Throwable cause;

  TomcatCall(ApplicationSetup application) {
    this.application = application;
    Thread.currentThread().setContextClassLoader(TomcatCall.class.getClassLoader());
    CURRENT.set(this);
  }

  static TomcatCall current() {
    return CURRENT.get();
  }

  /** Keeps the first error that has an exception, or else the first. The rest follow from it. */
  void noteError(String text, Throwable thrown) {
    if (cause != null || (message != null && thrown == null)) return;
    message = text;
    cause = thrown;
    while (cause instanceof LifecycleException && cause.getCause() != null) {
      cause = cause.getCause();
    }
  }

  WebStartException failure() {
    return new WebStartException(message == null ? "Tomcat did not start it" : message, cause);
  }

  @Override
  public void close() {
    CURRENT.remove();
    Thread.currentThread().setContextClassLoader(callersLoader);
  }
}
