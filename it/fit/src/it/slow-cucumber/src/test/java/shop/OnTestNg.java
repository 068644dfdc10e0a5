package shop;

import io.cucumber.testng.AbstractTestNGCucumberTests;
import io.cucumber.testng.CucumberOptions;
import java.lang.reflect.Method;
import org.testng.IAnnotationTransformer;
import org.testng.annotations.IDataProviderAnnotation;

@CucumberOptions(features = "src/test/resources/features")
public class OnTestNg extends AbstractTestNGCucumberTests {
  /** Overriding the data provider would do too, but its signature differs in Cucumber 7 and 8. */
  public static class InParallel implements IAnnotationTransformer {
    @Override
    public void transform(IDataProviderAnnotation provider, Method method) {
      provider.setParallel(true);
    }
  }
}
