package example.shop.api;

import java.util.Currency;
import java.util.List;

/** What the shop sells. Published as an OSGi service. */
public interface Catalogue {
  String title();

  Currency currency();

  /** The percentage that has been taken off every price. */
  int discount();

  List<Product> products();
}
