package dev.stagecraft.internal.engine;

import dev.stagecraft.Fixture;
import dev.stagecraft.Option;
import dev.stagecraft.Scope;
import dev.stagecraft.spi.Declarations;
import dev.stagecraft.spi.Declarer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One {@code @Fixture} or {@code @Option} method, as its class's companion declares it. */
final class Declared implements Declarer.Definition {
  final Class<?> owner;
  final Declarations declarations;
  final String name;
  final boolean isOption;
  final List<FixtureLock> locks = new ArrayList<>();
  String method;
  boolean onInstance;
  boolean replacesInherited;
  List<String> needs = List.of();
  @Nullable Scope scope;
  @Nullable Duration timeout;
  @Nullable String title;
  @Nullable Boolean box;
  boolean auto;
  boolean autoForAllHooks;

  Declared(Class<?> owner, Declarations declarations, String name, boolean isOption) {
    this.owner = owner;
    this.declarations = declarations;
    this.name = name;
    this.isOption = isOption;
    this.method = name;
  }

  /** The type that an option's text is read as. */
  Type optionType() {
    return method().getGenericReturnType();
  }

  /** Finds the method, which running a fixture has no need of. */
  Method method() {
    return Arrays.stream(owner.getDeclaredMethods())
        .filter(candidate -> candidate.getName().equals(method) && !candidate.isBridge())
        .filter(
            candidate ->
                isOption
                    ? declaresName(candidate, Option.class, Option::name)
                    : declaresName(candidate, Fixture.class, Fixture::name))
        .findFirst()
        .orElseThrow(() -> Companion.stale(owner));
  }

  @Override
  public Declared method(String methodName) {
    method = methodName;
    return this;
  }

  @Override
  public Declared onInstance() {
    onInstance = true;
    return this;
  }

  @Override
  public Declared replacesInherited() {
    replacesInherited = true;
    return this;
  }

  @Override
  public Declared needs(String... names) {
    needs = List.of(names);
    return this;
  }

  @Override
  public Declared scope(Scope scope) {
    this.scope = scope;
    return this;
  }

  @Override
  public Declared timeout(long millis) {
    timeout = Duration.ofMillis(millis);
    return this;
  }

  @Override
  public Declared title(String title) {
    this.title = title;
    return this;
  }

  @Override
  public Declared box(boolean box) {
    this.box = box;
    return this;
  }

  @Override
  public Declared auto(boolean allHooks) {
    auto = true;
    autoForAllHooks = allHooks;
    return this;
  }

  @Override
  public Declared lock(String key, boolean readOnly) {
    locks.add(new FixtureLock(key, readOnly));
    return this;
  }

  private <A extends Annotation> boolean declaresName(
      Method candidate, Class<A> mark, Function<A, String> nameIn) {
    A annotation = candidate.getAnnotation(mark);
    return annotation != null
        && name.equals(nameIn.apply(annotation).isEmpty() ? method : nameIn.apply(annotation));
  }
}
