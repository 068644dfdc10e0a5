package shop;

import io.cucumber.spring.CucumberContextConfiguration;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.context.ContextConfiguration;

@CucumberContextConfiguration
@ContextConfiguration(classes = SpringGlue.Beans.class)
public class SpringGlue {
  @Configuration
  static class Beans {}
}
