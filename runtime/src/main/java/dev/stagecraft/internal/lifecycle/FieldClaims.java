package dev.stagecraft.internal.lifecycle;

import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.fixtures.InjectedField;
import dev.stagecraft.internal.reflect.Classes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which values the running attempts have put in fields. Even a run-scoped fixture differs between
 * tests that override it or its options, and one test must never see another's.
 */
final class FieldClaims {
  private record Claim(Attempt attempt, Field field, Object target, @Nullable Object value) {}

  private final List<Claim> claims = new ArrayList<>();

  static IllegalStateException conflict(InjectedField field) {
    return new IllegalStateException(
        "Tests that run at once share the field %s, and each needs its own value there. Make the field a Supplier<%s>, which gives each test its own."
            .formatted(field, Classes.boxed(field.field().getType()).getSimpleName()));
  }

  /** Throws if a running attempt needs another value in the same field of the same object. */
  @SuppressWarnings("ReferenceEquality")
  synchronized void claim(
      Attempt attempt, InjectedField field, Object target, @Nullable Object value) {
    for (Claim other : claims) {
      if (other.target == target
          && other.field.equals(field.field())
          && other.attempt != attempt
          && !Objects.equals(other.value, value)) {
        throw conflict(field);
      }
    }
    claims.add(new Claim(attempt, field.field(), target, value));
  }

  synchronized void release(Attempt attempt) {
    claims.removeIf(claim -> claim.attempt.equals(attempt));
  }
}
