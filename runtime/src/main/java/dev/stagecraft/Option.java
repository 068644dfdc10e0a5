package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares an option: a value that {@link Config}, a project, the command line or {@link Use} can
 * set. The method returns its default and may depend only on other options.
 *
 * <p>Options have no scope, so any fixture may ask for one. A class that declares options gets a
 * generated {@code <Class>Options} with an {@link OptionKey} for each.
 *
 * <p>Declaring an existing option again gives it a new default in a fixture class, and fixes its
 * value, whatever is configured, in a test class.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Option {
  /** The name that parameters and settings use; the method's name if empty. */
  String name() default "";
}
