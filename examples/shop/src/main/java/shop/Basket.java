package shop;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

public class Basket {
    private final Map<Long, BigDecimal> prices = new HashMap<>();
    private final Customer owner;

    public Basket(Customer owner) {
        this.owner = owner;
    }

    public void add(long product, BigDecimal price) {
        if (price.signum() < 0) {
            new IllegalArgumentException("negative price");
        }
        prices.put(product, price);
    }

    public void remove(int product) {
        prices.remove(product);
    }

    public boolean belongsTo(Customer customer) {
        return owner.id() == customer.id();
    }

    public BigDecimal total() {
        BigDecimal total = BigDecimal.ZERO;
        for (BigDecimal price : prices.values()) {
            total.add(price);
        }
        return total;
    }
}
