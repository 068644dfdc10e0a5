package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.model.FixtureScope;
import dev.stagecraft.processor.model.UserMethod;
import java.util.Objects;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A definition in its place in one graph, with the settings that it inherits there. */
public final class GraphNode {
  public final UserMethod member;
  public final ExecutableType signature;

  /** The definition that this one overrides. */
  public final @Nullable GraphNode overridden;

  /** The definition that a parameter of the same name gets. */
  final @Nullable GraphNode previous;

  /** Whether {@code @Use} has put a constant in the place of {@link #member}. */
  public final boolean constant;

  /** Whether the method is called on the test's instance. */
  public final boolean onTestInstance;

  /** The latest {@code @Option} of this name; null for a plain fixture. */
  public final @Nullable GraphNode option;

  /** The definition that settled the scope. */
  public final GraphNode scopeOrigin;

  /** Its place among all definitions of the graph, overridden ones included. */
  public final int position;

  GraphNode(
      UserMethod member,
      ExecutableType signature,
      @Nullable GraphNode overridden,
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
    GraphNode inheritedOption = overridden == null ? null : overridden.option;
    this.option = member.isOption() ? this : inheritedOption;
    this.scopeOrigin =
        member.scope == null && overridden != null && overridden.isFixture()
            ? overridden.scopeOrigin
            : this;
  }

  /** Makes the constant that {@code @Use} puts in the place of an option. */
  GraphNode(GraphNode overridden, GraphNode option) {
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

  public String name() {
    return member.name;
  }

  public TypeMirror type() {
    return signature.getReturnType();
  }

  /** Whether a {@code @Fixture} gives the value, be it for an option. */
  public boolean isFixture() {
    return !member.isOption();
  }

  /** Returns the scope, or null for an option that has none. */
  public @Nullable FixtureScope scope() {
    if (isFixture()) {
      return Objects.requireNonNullElse(scopeOrigin.member.scope, FixtureScope.TEST);
    }
    return onTestInstance ? FixtureScope.TEST : null;
  }

  /** Returns the first definition of this name. */
  public GraphNode first() {
    return overridden == null ? this : overridden.first();
  }

  /** Returns the nearest definition of this fixture that has {@code @Auto}. */
  public @Nullable UserMethod auto() {
    for (GraphNode node = this; node != null && node.isFixture(); node = node.overridden) {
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
