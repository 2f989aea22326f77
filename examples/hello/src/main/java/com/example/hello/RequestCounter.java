package com.example.hello;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;

@WebFilter("/*")
public class RequestCounter extends HttpFilter {
  private final AtomicLong requests = new AtomicLong();

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    long number = requests.incrementAndGet();
    request.setAttribute("requestNumber", number);
    response.setHeader("X-Request-Number", Long.toString(number));
    chain.doFilter(request, response);
  }
}
