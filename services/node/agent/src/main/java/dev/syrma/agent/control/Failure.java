package dev.syrma.agent.control;

import com.grack.nanojson.JsonObject;
import dev.syrma.agent.diagnostics.Threads;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What went wrong with one bundle, in the form that the node service reads. */
public final class Failure {
  private static final int MAX_CAUSES = 50;

  private Failure() {}

  public static JsonObject of(String id, Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause.getCause() != null && depth < MAX_CAUSES; depth++) {
      cause = cause.getCause();
    }
    return Json.object(
        "id", id, "kind", "threw", "cause", cause.toString(), "stack", stackOf(thrown));
  }

  public static JsonObject timeout(String id, Thread stuck) {
    StackTraceElement[] frames = stuck.getStackTrace();
    StringBuilder stack = new StringBuilder("\"" + stuck.getName() + "\" " + stuck.getState());
    for (StackTraceElement frame : frames) {
      stack.append("\n\tat ").append(frame);
    }
    String place =
        Arrays.stream(frames)
            .filter(frame -> frame.getModuleName() == null)
            .map(
                frame ->
                    frame.getClassName()
                        + "."
                        + frame.getMethodName()
                        + "("
                        + frame.getFileName()
                        + ":"
                        + frame.getLineNumber()
                        + ")")
            .findFirst()
            .orElse("an unknown place");
    return Json.object(
        "id",
        id,
        "kind",
        "timeout",
        "cause",
        place,
        "stack",
        stack.toString(),
        "threads",
        Threads.dump());
  }

  public static String stackOf(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    return text.toString().stripTrailing();
  }
}
