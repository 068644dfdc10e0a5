package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a fixture or an option to a field of a {@link Fixtures} class or of a superclass. The field
 * is neither private nor final, and is matched like a parameter: by {@link ByName}, else by its
 * name, else by its type.
 *
 * <p>A field of the fixture's own type is set for every test, after the constructor and the
 * automatic fixtures and before the test's own set-up methods. A static one must be run-scoped, and
 * so must one of an instance that tests share while they run at once. For a class's hooks, only
 * fields whose fixtures outlive a test are set.
 *
 * <p>A field of type {@code Supplier<T>} builds its fixture on first use, and always gives that of
 * the test on the calling thread, as {@link CurrentTest#fixture(String, Class)} does. It may be
 * static whatever the scope. Every test of the class holds the fixture's locks, used or not.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface Injected {}
