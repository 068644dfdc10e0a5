package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Picks the fixture or option for a parameter or an {@link Injected} field, whatever that is
 * called. In a parameterized test, strings, numbers, booleans and enums need it, to tell them from
 * the test's arguments.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD})
public @interface ByName {
  /** The name of the fixture or option. */
  String value();
}
