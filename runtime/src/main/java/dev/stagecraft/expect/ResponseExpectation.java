package dev.stagecraft.expect;

import com.microsoft.playwright.APIResponse;
import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.WebFirst;
import org.jspecify.annotations.Nullable;

/** An assertion about a response to an API request. The matchers of content read its JSON body. */
public final class ResponseExpectation extends Expectation<APIResponse, ResponseExpectation> {
  ResponseExpectation(Subject<APIResponse> subject) {
    super(subject, ResponseExpectation::new);
  }

  /** Expects a status from 200 to 299. */
  public void toBeOK() {
    WebFirst.isOk(subject);
  }

  /** Expects the body to be as {@link ValueExpectation#toEqual} says. */
  public void toEqual(@Nullable Object expected) {
    asObject().toEqual(expected);
  }

  /** Expects the body to be as {@link ValueExpectation#toMatchObject} says. */
  public void toMatchObject(Object expected) {
    asObject().toMatchObject(expected);
  }

  /** Expects the body to have a property at a path such as {@code items[0].name}. */
  public void toHaveProperty(String path) {
    asObject().toHaveProperty(path);
  }

  /** Expects the body's property at {@code path} to equal {@code expected}. */
  public void toHaveProperty(String path, @Nullable Object expected) {
    asObject().toHaveProperty(path, expected);
  }
}
