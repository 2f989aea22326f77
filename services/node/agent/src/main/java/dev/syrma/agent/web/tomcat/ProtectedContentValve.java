package dev.syrma.agent.web.tomcat;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;

/** Hides a bundle's OSGi folders and class files, as Tomcat hides WEB-INF and META-INF. */
final class ProtectedContentValve extends ValveBase {
  private static final List<String> FOLDERS = List.of("/OSGI-INF", "/OSGI-OPT");

  ProtectedContentValve() {
    super(true);
  }

  @Override
  public void invoke(Request request, Response response) throws IOException, ServletException {
    if (isProtected(request)) response.sendError(HttpServletResponse.SC_NOT_FOUND);
    else getNext().invoke(request, response);
  }

  private static boolean isProtected(Request request) {
    String path = request.getRequestPathMB().toString();
    for (String folder : FOLDERS) {
      int end = folder.length();
      if (path.regionMatches(true, 0, folder, 0, end)
          && (path.length() == end || path.charAt(end) == '/')) {
        return true;
      }
    }
    return path.endsWith(".class")
        && request.getContext().getResources().getResource(path).exists();
  }
}
