package dev.stagecraft.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keeps, on a companion, the Javadoc that the fixture catalogue shows. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Descriptions {
  /** For each documented fixture or option: its name, a space, and its Javadoc. */
  String[] value();
}
