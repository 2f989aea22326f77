package dev.syrma.agent.web.bridge;

/** Tomcat's account of a failed start. Its cause, if any, is what the application threw. */
public final class WebStartException extends Exception {
  private static final long serialVersionUID = 1L;

  public WebStartException(String message, Throwable cause) {
    super(message, cause, false, false);
  }
}
