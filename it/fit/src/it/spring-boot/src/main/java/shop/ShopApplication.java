package shop;

import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@SpringBootApplication
@RestController
public class ShopApplication {
  @GetMapping(value = "/", produces = "text/html")
  String home() {
    return "<h1>Shop</h1>";
  }
}
