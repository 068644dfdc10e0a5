package dev.stagecraft.internal.network;

import com.microsoft.playwright.Route;

/** Where the outcome of a request goes: to the page, or into the response to a GraphQL batch. */
public interface ResponseTarget {
  void respond(MockResponse answer);

  /** Fails the request with one of the error codes of {@link Route#abort}. */
  void abort(String errorCode);

  static ResponseTarget of(Route route) {
    return new ResponseTarget() {
      @Override
      public void respond(MockResponse answer) {
        answer.send(route);
      }

      @Override
      public void abort(String errorCode) {
        route.abort(errorCode);
      }
    };
  }
}
