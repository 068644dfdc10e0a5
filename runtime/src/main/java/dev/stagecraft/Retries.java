package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how often {@code playwright:test} runs a failed test again, whatever is configured. The
 * innermost one wins. Surefire and IDEs do not retry on its account.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Retries {
  /** Attempts after the first; not negative. */
  int value();
}
