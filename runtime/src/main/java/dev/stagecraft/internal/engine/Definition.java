package dev.stagecraft.internal.engine;

import dev.stagecraft.Scope;
import dev.stagecraft.Use;
import dev.stagecraft.internal.config.OptionValue;
import dev.stagecraft.internal.config.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One meaning of a name in a graph.
 *
 * @param declared its method; for a {@code @Use}, that of the option it sets
 * @param receiver the class that an instance method is called on
 * @param inTestClass whether the receiver is the test's own class, or one that encloses it
 * @param text the value that a {@code @Use} gives
 * @param previous what it overrides
 * @param traits its settings, with those that it inherits
 */
record Definition(
    Declared declared,
    Class<?> receiver,
    boolean inTestClass,
    @Nullable String text,
    @Nullable Definition previous,
    Traits traits) {

  /** The settings of a fixture. */
  record Traits(
      Scope scope,
      @Nullable Duration timeout,
      String title,
      boolean box,
      boolean auto,
      boolean autoForAllHooks) {
    static Traits defaults(String name) {
      return new Traits(Scope.TEST, null, name, false, false, false);
    }

    Traits overriddenBy(Declared declared) {
      return new Traits(
          Objects.requireNonNullElse(declared.scope, scope),
          declared.timeout == null ? timeout : declared.timeout,
          declared.title == null || declared.title.isEmpty() ? title : declared.title,
          Objects.requireNonNullElse(declared.box, box),
          declared.auto || auto,
          declared.auto ? declared.autoForAllHooks : autoForAllHooks);
    }
  }

  static Definition of(
      Declared declared, Class<?> receiver, boolean inTestClass, @Nullable Definition overridden) {
    Traits inherited = overridden == null ? Traits.defaults(declared.name) : overridden.traits;
    Definition previous =
        overridden != null
                && declared.replacesInherited
                && overridden.declared.owner.isAssignableFrom(declared.owner)
            ? overridden.previous
            : overridden;
    return new Definition(
        declared, receiver, inTestClass, null, previous, inherited.overriddenBy(declared));
  }

  /** Returns the definition that a {@code @Use} of this name makes, if the name is an option's. */
  Optional<Definition> using(String value) {
    if (value.equals(Use.UNSET)) {
      return chain()
          .filter(Definition::isConfigurable)
          .findFirst()
          .or(() -> options().reduce((newer, older) -> older));
    }
    return options()
        .findFirst()
        .map(
            option ->
                new Definition(
                    option.declared, option.receiver, false, value, this, Traits.defaults(name())));
  }

  String name() {
    return declared.name;
  }

  boolean isFixture() {
    return !declared.isOption;
  }

  /** Whether a configured value takes the place of the method. */
  boolean isConfigurable() {
    return declared.isOption && text == null && (!inTestClass || previous == null);
  }

  /** The value that takes the place of the method in a project, if any does. */
  @Nullable OptionValue givenIn(Settings project) {
    if (text != null) {
      return new OptionValue.Text(text);
    }
    return isConfigurable() ? project.options().get(name()) : null;
  }

  boolean needsTestInstance() {
    return inTestClass && declared.onInstance;
  }

  List<String> needs() {
    return text == null ? declared.needs : List.of();
  }

  /** The options among this and the definitions beneath it, newest first. */
  Stream<Definition> options() {
    return chain().filter(definition -> definition.declared.isOption);
  }

  private Stream<Definition> chain() {
    return Stream.iterate(this, Objects::nonNull, definition -> definition.previous);
  }

  // A graph holds each definition once, and hashing a whole chain for each lookup would be slow.
  @Override
  @SuppressWarnings("ReferenceEquality")
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
