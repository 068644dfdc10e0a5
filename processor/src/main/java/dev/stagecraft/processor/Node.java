package dev.stagecraft.processor;

import java.util.Objects;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A definition in its place in one graph, with the settings that it inherits there. */
final class Node {
  final Member member;
  final ExecutableType signature;

  /** The definition that this one overrides. */
  final @Nullable Node overridden;

  /** The definition that a parameter of the same name gets. */
  final @Nullable Node previous;

  /** Whether {@code @Use} has put a constant in the place of {@link #member}. */
  final boolean constant;

  /** Whether the method is called on the test's instance. */
  final boolean onTestInstance;

  /** The latest {@code @Option} of this name; null for a plain fixture. */
  final @Nullable Node option;

  /** The definition that settled the scope. */
  final Node scopeOrigin;

  /** Its place among all definitions of the graph, overridden ones included. */
  final int position;

  Node(
      Member member,
      ExecutableType signature,
      @Nullable Node overridden,
      boolean replacesOverridden,
      boolean inTest,
      int position) {
    this.member = member;
    this.signature = signature;
    this.overridden = overridden;
    this.previous = overridden != null && replacesOverridden ? overridden.previous : overridden;
    this.constant = false;
    this.onTestInstance = inTest && !member.isStatic();
    this.position = position;
    Node inheritedOption = overridden == null ? null : overridden.option;
    this.option = member.isOption() ? this : inheritedOption;
    this.scopeOrigin =
        member.scope == null && overridden != null && overridden.isFixture()
            ? overridden.scopeOrigin
            : this;
  }

  /** Makes the constant that {@code @Use} puts in the place of an option. */
  Node(Node overridden, Node option) {
    this.member = option.member;
    this.signature = option.signature;
    this.overridden = overridden;
    this.previous = null;
    this.constant = true;
    this.onTestInstance = false;
    this.position = option.position;
    this.option = option;
    this.scopeOrigin = this;
  }

  String name() {
    return member.name;
  }

  TypeMirror type() {
    return signature.getReturnType();
  }

  /** Whether a {@code @Fixture} gives the value, be it for an option. */
  boolean isFixture() {
    return !member.isOption();
  }

  /** Returns the scope, or null for an option that has none. */
  @Nullable Scope scope() {
    if (isFixture()) {
      return Objects.requireNonNullElse(scopeOrigin.member.scope, Scope.TEST);
    }
    return onTestInstance ? Scope.TEST : null;
  }

  /** Returns the first definition of this name. */
  Node first() {
    return overridden == null ? this : overridden.first();
  }

  /** Returns the nearest definition of this fixture that has {@code @Auto}. */
  @Nullable Member auto() {
    for (Node node = this; node != null && node.isFixture(); node = node.overridden) {
      if (node.member.auto() != null) {
        return node.member;
      }
    }
    return null;
  }

  /** Returns the name and where it is declared. */
  @Override
  public String toString() {
    return "\"" + name() + "\" (" + member + ")";
  }
}
