package example.logbook.service;

import example.logbook.api.Logbook;
import example.logbook.api.Observation;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.stereotype.Service;

@Service("logbook")
public class InMemoryLogbook implements Logbook {
  private final List<Observation> observations =
      new CopyOnWriteArrayList<>(
          List.of(
              new Observation("Syrma", "Faint and yellow, at the hem of Virgo's robe."),
              new Observation("Saturn", "Rings wide open; Titan to the east.")));

  @Override
  public List<Observation> observations() {
    return List.copyOf(observations);
  }

  @Override
  public void record(Observation observation) {
    observations.add(observation);
  }
}
