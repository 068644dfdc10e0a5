package dev.stagecraft;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a fixture: a value that tests, hooks and other fixtures get by asking for it as a
 * parameter.
 *
 * <p>The method runs when something first needs the fixture, and its return value is the fixture.
 * It may be static or not, public or package-private, may return {@code void} and may throw checked
 * exceptions; an exception fails the test that needed it. To clean up, ask for a {@link Teardown}.
 *
 * <p>A fixture with the name of an earlier one overrides it for everything that uses that name, and
 * inherits the settings that it does not spell out. A parameter with the fixture's own name gets
 * the previous definition. Overriding an {@link Option} computes that option.
 *
 * <p>In a fixture class, instance methods are called on an instance made for the fixture's scope.
 * In a test class, only test-scoped fixtures may be instance methods; they are called on the test's
 * instance. JUnit's {@code @ResourceLock} on a fixture locks every test that uses it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Fixture {
  /** How long the value lives. An override cannot change it. */
  Scope scope() default Scope.TEST;

  /** The name that parameters match; the method's name if empty. */
  String name() default "";

  /**
   * Milliseconds that set-up and teardown may take together, not counted against the test; 0 is no
   * limit. Without it a test-scoped fixture uses the test's time, and a wider one has the project's
   * timeout to itself.
   */
  long timeout() default -1;

  /** What reports call the fixture; its name if empty. */
  String title() default "";

  /** Whether to leave the fixture out of the steps in reports. */
  boolean box() default false;
}
