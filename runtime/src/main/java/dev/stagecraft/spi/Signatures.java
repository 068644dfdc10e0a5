package dev.stagecraft.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Keeps, on a companion, what a class file may lose: parameter names, what they were resolved to,
 * and source order. The processor reads it when the class comes from a jar or an earlier compile.
 *
 * <p>An entry such as {@code cart(shop.User,int[]) buyer=user sizes} has a signature, with the
 * binary names of the erased types, and then each parameter's name. After the name comes what it
 * was resolved to, if that differs: a fixture's name or a constant of {@link Declarer}. A
 * constructor is named {@code <init>} and has no parameter for its enclosing instance.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Signatures {
  /** The version of this format. */
  int version();

  /** The class's own fixtures and options, and those of its other members that are not bound. */
  String[] value() default {};

  /**
   * The constructors, hooks and tests whose parameters the runtime is to supply, inherited ones
   * first. One that another class declares starts with that class, as in {@code shop.Base#pays()}.
   */
  String[] bound() default {};

  /**
   * The injected fields, each with the class that declares it and what it was resolved to, as in
   * {@code shop.Base#home=homePage}.
   */
  String[] fields() default {};
}
