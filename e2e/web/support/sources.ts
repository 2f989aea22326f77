import type { Api } from './plain-tomcat.js';

function imports(api: Api): string {
  return ['servlet', 'servlet.annotation', 'servlet.http'].map((name) => `import ${api}.${name}.*;`).join(' ');
}

/** An annotated servlet. `body` has `request` and `response`, and returns the text of the reply. */
export function servlet(api: Api, path: string, body: string, { packageName = 'app', members = '' } = {}): string {
  return `package ${packageName}; ${imports(api)}
    @WebServlet(value = "${path}", asyncSupported = true, loadOnStartup = 1)
    public class At${path.replace(/\W/g, '_')} extends HttpServlet {
      ${members}
      protected void service(HttpServletRequest request, HttpServletResponse response) throws ServletException {
        try {
          response.setContentType("text/plain;charset=UTF-8");
          byte[] reply = String.valueOf(answer(request, response)).getBytes("UTF-8");
          if (response.isCommitted()) return;
          response.setContentLength(reply.length);
          response.getOutputStream().write(reply);
        } catch (Exception error) { throw new ServletException(error); }
      }
      private Object answer(HttpServletRequest request, HttpServletResponse response) throws Exception { ${body} }
    }`;
}

/** An annotated listener. Both bodies have `context`. */
export function listener(api: Api, onStart: string, onStop = ''): string {
  return `package app; ${imports(api)}
    @WebListener public class Listener implements ServletContextListener {
      public void contextInitialized(ServletContextEvent event) { ServletContext context = event.getServletContext(); ${onStart} }
      public void contextDestroyed(ServletContextEvent event) { ServletContext context = event.getServletContext(); ${onStop} }
    }`;
}

export function webSocketEcho(api: Api, prefix: string): string {
  return `package app;
    @${api}.websocket.server.ServerEndpoint("/socket") public class Echo {
      @${api}.websocket.OnMessage public String echo(String text) { return "${prefix}" + text; }
    }`;
}
