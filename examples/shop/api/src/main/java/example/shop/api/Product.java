package example.shop.api;

import java.math.BigDecimal;

public record Product(String id, String name, String description, BigDecimal price) {}
