package dev.stagecraft.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps, on a companion, what a class file may lose: parameter names and source order. The
 * processor reads it when the class comes from a jar or an earlier compile.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Signatures {
  /** The version of this format. */
  int version();

  /**
   * The class's own fixtures, options, constructors, hooks and tests, such as {@code
   * cart(shop.User,int) buyer=user size}: the signature, then each parameter's name, followed by
   * the fixture that it was resolved to if that has another name.
   */
  String[] value();
}
