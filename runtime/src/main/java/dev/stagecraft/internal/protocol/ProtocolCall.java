package dev.stagecraft.internal.protocol;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A message to the driver that asks for something, or the start of a wait in Playwright's API. */
public final class ProtocolCall {
  final JsonObject message;

  /** How many event handlers were running when it was made. */
  final int depth;

  @Nullable JsonObject result;
  Consumer<Runnable> waiting = Runnable::run;

  private final Object target;
  private final List<Consumer<Optional<Throwable>>> endActions = new ArrayList<>();

  ProtocolCall(JsonObject message, Object target, int depth) {
    this.message = message;
    this.target = target;
    this.depth = depth;
  }

  /** Playwright's own object that is called, such as a {@code Page} or a {@code Frame}. */
  public Object target() {
    return target;
  }

  /** Whether it closes its target, or disposes of it. */
  public boolean closesTarget() {
    return method().equals("close") || method().equals("dispose");
  }

  /** Whether it is {@code page.pause()}. */
  public boolean isPause() {
    return method().equals("pause");
  }

  /** Runs {@code action} when the call has ended, with its error if it failed. */
  public void onEnd(Consumer<Optional<Throwable>> action) {
    endActions.add(action);
  }

  /** Has each wait for this call's reply run by {@code wrapper}. */
  public void waitWithin(Consumer<Runnable> wrapper) {
    waiting = wrapper;
  }

  /** Whether the driver is to check a page or a locator. */
  public boolean isAssertion() {
    return method().equals("expect");
  }

  /** Gives it a title in the trace. */
  public void setTitle(String title) {
    if (message.get("metadata") instanceof JsonObject metadata) {
      metadata.addProperty("title", title);
    }
  }

  String method() {
    return text(message, "method");
  }

  /** A parameter's value; empty if there is none. */
  String parameter(String name) {
    return text(message, "params", name);
  }

  void end(@Nullable Throwable failure) {
    endActions.forEach(action -> action.accept(Optional.ofNullable(failure)));
  }

  /** The text at a path in a message; empty if there is none. */
  static String text(@Nullable JsonElement json, String... path) {
    JsonElement found = json;
    for (String name : path) {
      found = found instanceof JsonObject object ? object.get(name) : null;
    }
    return found instanceof JsonPrimitive value ? value.getAsString() : "";
  }
}
