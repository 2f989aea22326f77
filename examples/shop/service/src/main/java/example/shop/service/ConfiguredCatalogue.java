package example.shop.service;

import example.shop.api.Catalogue;
import example.shop.api.Product;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;

/** A Declarative Services component. New settings reach it while it runs. */
@Component(configurationPid = "shop.settings", immediate = true)
public class ConfiguredCatalogue implements Catalogue {
  @interface Settings {
    String title() default "Shop";

    String currency() default "EUR";

    int discount() default 0;
  }

  private volatile String title;
  private volatile Currency currency;
  private volatile int discount;

  @Activate
  @Modified
  void configure(Settings settings) {
    if (settings.discount() < 0 || settings.discount() > 100) {
      throw new IllegalArgumentException("discount must be 0 to 100, not " + settings.discount());
    }
    currency = Currency.getInstance(settings.currency());
    title = settings.title();
    discount = settings.discount();
    System.out.println(title + " is open, with a discount of " + discount + "%");
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Currency currency() {
    return currency;
  }

  @Override
  public int discount() {
    return discount;
  }

  @Override
  public List<Product> products() {
    return List.of(
        new Product("telescope", "Telescope", "A 90 mm refractor for clear nights.", price(240)),
        new Product("chart", "Star chart", "The spring sky, printed on linen.", price(18)),
        new Product("globe", "Moon globe", "Every sea and crater, in relief.", price(65)),
        new Product("orrery", "Orrery", "Three brass planets and a crank.", price(120)));
  }

  private BigDecimal price(int listPrice) {
    return BigDecimal.valueOf((long) listPrice * (100 - discount), 2);
  }
}
