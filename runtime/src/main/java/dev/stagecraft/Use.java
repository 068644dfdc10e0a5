package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets an option for a class or a test method, whatever is configured. The innermost one wins, and
 * the compiler checks its name and value.
 *
 * <p>The value is written as on the command line:
 *
 * <ul>
 *   <li>strings, numbers, booleans and paths as they are;
 *   <li>enum constants in any case, with hyphens or underscores: {@code on-first-retry};
 *   <li>durations as milliseconds, with a unit ({@code 5s}, {@code 1.5 hours}) or in ISO-8601;
 *   <li>a viewport as {@code 1280x720}, a geolocation as {@code 52.5,13.4}, HTTP credentials as
 *       {@code user:password}, a proxy as its server, a storage state as a file or {@code empty};
 *   <li>lists and sets of those separated by commas;
 *   <li>a type with a public static {@code valueOf}, {@code of}, {@code parse} or {@code
 *       fromString} as that method reads it;
 *   <li>anything else as JSON, which lists and the Playwright types above accept too; a key that
 *       the type does not have is an error, and so is nesting deeper than 255 levels;
 *   <li>{@code null} for no value, unless the option is a string or a primitive.
 * </ul>
 */
@Documented
@Inherited
@Repeatable(Use.List.class)
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Use {
  /** The value that undoes enclosing overrides: the option is as configured, else its default. */
  String UNSET = "<unset>";

  /** The option's name. */
  String name();

  /** The option's value as text, or {@link #UNSET}. */
  String value();

  /** Holds repeated annotations; the compiler writes it. */
  @Documented
  @Inherited
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface List {
    /** The repeated annotations. */
    Use[] value();
  }
}
