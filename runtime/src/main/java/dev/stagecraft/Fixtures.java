package dev.stagecraft;

import dev.stagecraft.internal.jupiter.FixtureLocks;
import dev.stagecraft.internal.jupiter.QuarkusCallbacks;
import dev.stagecraft.internal.jupiter.StagecraftExtension;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.parallel.ResourceLock;

/**
 * On a test class, turns Stagecraft on with the built-in fixtures and the given sets, and tags the
 * class {@code playwright}. On a fixture class, includes the sets that its fixtures build on.
 *
 * <p>Sets are merged in order, a set that was already included counting once; where two define one
 * name, the later wins. The annotation is inherited, reaches {@code @Nested} classes and works as a
 * meta-annotation. Subclasses and nested classes add to what they inherit.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Tag("playwright")
@ExtendWith({StagecraftExtension.class, QuarkusCallbacks.class})
@ResourceLock(providers = FixtureLocks.class)
public @interface Fixtures {
  /** Classes that declare {@link Fixture} and {@link Option} methods. */
  Class<?>[] value() default {};
}
