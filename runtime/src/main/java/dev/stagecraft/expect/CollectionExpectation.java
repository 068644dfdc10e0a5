package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.Values;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * An assertion about a collection, or an array seen as a list.
 *
 * @param <E> the type of the elements
 * @param <C> the type of the collection
 */
public final class CollectionExpectation<E extends @Nullable Object, C extends Collection<E>>
    extends ValueExpectation<C, CollectionExpectation<E, C>> {
  CollectionExpectation(Subject<C> subject) {
    super(subject, CollectionExpectation::new);
  }

  /** Expects a collection that {@code equals} this one. */
  public void toBe(@Nullable Collection<? extends E> expected) {
    checkSame(expected);
  }

  /** Expects an element that is {@code expected}, as for {@link #toBe}. */
  public void toContain(@Nullable E expected) {
    subject.check("toContain", actual -> Values.contains(actual, expected));
  }

  /** Expects an element that equals {@code expected}, as for {@link #toEqual}. */
  public void toContainEqual(@Nullable Object expected) {
    subject.check("toContainEqual", actual -> Values.containsEqual(actual, expected));
  }

  /** Expects this many elements. */
  public void toHaveLength(int length) {
    subject.check("toHaveLength", actual -> Values.hasLength(actual, length));
  }
}
