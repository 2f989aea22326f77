package example.logbook.api;

import java.util.List;

public interface Logbook {
  List<Observation> observations();

  void record(Observation observation);
}
