package dev.stagecraft.spi;

import dev.stagecraft.Scope;

/** Receives a class's {@link Declarations}. Every parameter is already resolved to a name. */
public interface Declarer {
  /** Stands for a parameter of type {@code CurrentTest}. */
  String CURRENT_TEST = "@CurrentTest";

  /** Stands for a parameter of type {@code WorkerInfo}. */
  String WORKER_INFO = "@WorkerInfo";

  /** Stands for a parameter of type {@code Teardown}. */
  String TEARDOWN = "@Teardown";

  /** Stands for a parameter that JUnit or another extension supplies. */
  String EXTERNAL = "@External";

  /** Declares a fixture. */
  Definition fixture(String name);

  /** Declares an option. */
  Definition option(String name);

  /** The settings that a declaration spells out; an override inherits the others. */
  interface Definition {
    /** Names the declaring method, where that differs from the declared name. */
    Definition method(String methodName);

    /** Says that the method is not static. */
    Definition onInstance();

    /**
     * Says that the method overrides, in Java's sense, the method of an inherited definition, which
     * can then no longer be called and so is not its previous definition.
     */
    Definition replacesInherited();

    /** Gives a name, or one of the constants here, for each parameter. */
    Definition needs(String... names);

    /** Gives {@code Fixture.scope}. */
    Definition scope(Scope scope);

    /** Gives {@code Fixture.timeout}. */
    Definition timeout(long millis);

    /** Gives {@code Fixture.title}. */
    Definition title(String title);

    /** Gives {@code Fixture.box}. */
    Definition box(boolean box);

    /** Says that the method has {@code @Auto}. */
    Definition auto(boolean allHooks);

    /** Gives one {@code @ResourceLock} of the method. */
    Definition lock(String key, boolean readOnly);
  }
}
