package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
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
    asObject().toContain(expected);
  }

  /** Expects an element that equals {@code expected}, as for {@link #toEqual}. */
  public void toContainEqual(@Nullable Object expected) {
    asObject().toContainEqual(expected);
  }

  /** Expects this many elements. */
  public void toHaveLength(int length) {
    asObject().toHaveLength(length);
  }
}
