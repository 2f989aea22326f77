<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="4.0" metadata-complete="true">
  <!-- No jar adds to this file, so Tomcat need not search them. -->
  <absolute-ordering/>
  <request-character-encoding>UTF-8</request-character-encoding>

  <context-param>
    <param-name>contextClass</param-name>
    <param-value>@contextClass@</param-value>
  </context-param>
  <listener>
    <listener-class>org.springframework.web.context.ContextLoaderListener</listener-class>
  </listener>

  <servlet>
    <servlet-name>logbook</servlet-name>
    <servlet-class>org.springframework.web.servlet.DispatcherServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>logbook</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>
</web-app>
