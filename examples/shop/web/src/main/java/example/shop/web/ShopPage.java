package example.shop.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import example.shop.api.Catalogue;
import example.shop.api.Product;
import jakarta.servlet.ServletContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills the {{placeholders}} of the templates in WEB-INF. */
final class ShopPage {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  private final String pageTemplate;
  private final String productTemplate;

  ShopPage(ServletContext context) {
    pageTemplate = read(context, "/WEB-INF/page.html");
    productTemplate = read(context, "/WEB-INF/product.html");
  }

  String render(Catalogue catalogue, List<String> basket) {
    var money = NumberFormat.getCurrencyInstance(Locale.ENGLISH);
    money.setCurrency(catalogue.currency());
    var cards = new StringBuilder();
    var total = BigDecimal.ZERO;
    for (Product product : catalogue.products()) {
      cards.append(card(product, money));
      int count = Collections.frequency(basket, product.id());
      total = total.add(product.price().multiply(BigDecimal.valueOf(count)));
    }
    return fill(
        pageTemplate,
        Map.of(
            "title", escape(catalogue.title()),
            "sale", catalogue.discount() == 0 ? "" : catalogue.discount() + "% off everything",
            "count", String.valueOf(basket.size()),
            "total", money.format(total),
            "products", cards.toString()));
  }

  private String card(Product product, NumberFormat money) {
    return fill(
        productTemplate,
        Map.of(
            "id", escape(product.id()),
            "name", escape(product.name()),
            "description", escape(product.description()),
            "price", money.format(product.price())));
  }

  private static String fill(String template, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(match -> Matcher.quoteReplacement(values.get(match.group(1))));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }

  private static String read(ServletContext context, String path) {
    try (var in = context.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
