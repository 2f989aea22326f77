package com.example.hello;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.annotation.WebListener;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

@WebListener
public class StartListener implements ServletContextListener {
  @Override
  public void contextInitialized(ServletContextEvent event) {
    event
        .getServletContext()
        .setAttribute("startedAt", Instant.now().truncatedTo(ChronoUnit.SECONDS));
    System.out.println("Hello has started.");
  }
}
