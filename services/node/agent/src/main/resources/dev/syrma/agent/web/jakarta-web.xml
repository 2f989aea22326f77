<?xml version="1.0" encoding="UTF-8"?>
<!-- What applications inherit in Tomcat 11 alone, as they do in its distribution. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1">
  <request-character-encoding>UTF-8</request-character-encoding>
  <response-character-encoding>UTF-8</response-character-encoding>
</web-app>
