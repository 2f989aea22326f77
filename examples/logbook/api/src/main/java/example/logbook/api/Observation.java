package example.logbook.api;

public record Observation(String object, String note) {}
