package example.shop.web;

import example.shop.api.Catalogue;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** Shows the catalogue, and keeps a basket in the visitor's session. */
public class ShopServlet extends HttpServlet {
  private static final String BASKET = "basket";
  private static final long CATALOGUE_WAIT_MS = 5_000;

  private ServiceTracker<Catalogue, Catalogue> catalogues;
  private ShopPage page;

  @Override
  public void init() {
    var context = (BundleContext) getServletContext().getAttribute("osgi-bundlecontext");
    catalogues = new ServiceTracker<>(context, Catalogue.class, null);
    catalogues.open();
    page = new ShopPage(getServletContext());
  }

  @Override
  public void destroy() {
    catalogues.close();
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Catalogue catalogue = awaitCatalogue();
    if (catalogue == null) {
      response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE, "shop.service is not running");
      return;
    }
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().write(page.render(catalogue, basket(request)));
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    String product = request.getParameter("product");
    if (product == null) {
      request.getSession().invalidate();
    } else {
      var basket = new CopyOnWriteArrayList<>(basket(request));
      basket.add(product);
      request.getSession().setAttribute(BASKET, basket);
    }
    response.sendRedirect(request.getContextPath() + "/");
  }

  /** Waits a little, so that visitors do not notice a refresh of the service bundle. */
  private Catalogue awaitCatalogue() {
    try {
      return catalogues.waitForService(CATALOGUE_WAIT_MS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  @SuppressWarnings("unchecked")
  private static List<String> basket(HttpServletRequest request) {
    var session = request.getSession(false);
    Object basket = session == null ? null : session.getAttribute(BASKET);
    return basket == null ? List.of() : (List<String>) basket;
  }
}
