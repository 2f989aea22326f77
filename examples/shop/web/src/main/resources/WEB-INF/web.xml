<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.1" metadata-complete="true">
  <servlet>
    <servlet-name>shop</servlet-name>
    <servlet-class>example.shop.web.ShopServlet</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>shop</servlet-name>
    <!-- The empty pattern is the application's root. -->
    <url-pattern></url-pattern>
  </servlet-mapping>
</web-app>
