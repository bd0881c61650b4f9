import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;
import org.springframework.web.bind.annotation.*;

interface Prices { Object find(); }

@Service
class Catalogue implements Prices {
  public Object find() { return new Object(); }

  public void unused() {}
}

class Order { void check() {} }

@RestController
class Shop {
  @Autowired Prices prices;

  @PostMapping("/buy")
  Object buy(Order order) {
    order.check();
    return prices.find();
  }

  public void notMapped() {}
}
