package dev.stagecraft.internal.protocol;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A kind of call on a browser context, by what it takes to undo it. */
public enum ContextChange {
  /** Leaves nothing behind but pages, cookies and listeners, which are always removed. */
  NONE(
      "newPage|newCDPSession|cookies|addCookies|clearCookies|storageState|updateSubscription|setTestIdAttributeName"
          + "|createTempFiles?|fetch\\w*|disposeAPIResponse|tracing\\w+|__waitInfo__|addInitScript|exposeBinding"),
  ROUTES("setNetworkInterceptionPatterns"),
  PERMISSIONS("grantPermissions|clearPermissions"),
  OFFLINE("setOffline"),
  GEOLOCATION("setGeolocation"),
  HEADERS("setExtraHTTPHeaders"),
  /** Only the driver can undo it; see {@link ReusableContext#release}. */
  DRIVER_STATE("clock\\w+|setWebSocketInterceptionPatterns|setStorageState");

  private final Pattern methods;

  ContextChange(String methods) {
    this.methods = Pattern.compile(methods);
  }

  /** Empty for a call that cannot be undone, or that a newer Playwright has added. */
  static Optional<ContextChange> of(String method) {
    return Arrays.stream(values())
        .filter(change -> change.methods.matcher(method).matches())
        .findFirst();
  }
}
