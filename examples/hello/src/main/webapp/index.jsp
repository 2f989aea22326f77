<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<!doctype html>
<html lang="en">
  <head>
    <title>Hello from Syrma</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <style>
      :root { color-scheme: light dark; font: 1.1rem/1.5 system-ui, sans-serif; }
      body { max-width: 36rem; margin: 4rem auto; padding: 0 1rem; }
    </style>
  </head>
  <body>
    <h1>Hello from Syrma</h1>
    <p>This JSP runs in ${pageContext.servletContext.serverInfo}.</p>
    <p>A listener saw the application start at ${startedAt}, and a filter counts this as request ${requestNumber}.</p>
    <form action="greet">
      <label>Your name <input name="name" value="world"></label>
      <button>Ask the servlet</button>
    </form>
  </body>
</html>
