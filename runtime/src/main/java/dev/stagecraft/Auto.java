package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Builds a {@link Fixture} without anything asking for it: wider scopes first, then in the order of
 * declaration. With {@link Scope#RUN} this is global set-up and teardown.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Auto {
  /**
   * Whether a test-scoped fixture is also built around each {@code @BeforeAll} and
   * {@code @AfterAll}.
   */
  boolean allHooks() default false;
}
