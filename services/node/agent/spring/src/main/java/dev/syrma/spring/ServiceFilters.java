package dev.syrma.spring;

import java.util.Collection;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Words the filter of a service reference as its author wrote it: an interface and a condition. */
final class ServiceFilters {
  private static final Pattern INTERFACE = Pattern.compile("\\(objectClass=([^()]+)\\)");

  private ServiceFilters() {}

  static String describe(Collection<String> filters) {
    return filters.stream()
        .map(ServiceFilters::describe)
        .distinct()
        .sorted()
        .collect(Collectors.joining(" and "));
  }

  private static String describe(String filter) {
    Matcher match = INTERFACE.matcher(filter);
    if (!match.find()) return filter;
    return match.group().equals(filter) ? match.group(1) : match.group(1) + " matching " + filter;
  }
}
