package dev.stagecraft.internal.builtin;

import static java.util.Objects.requireNonNull;

import com.microsoft.playwright.APIRequest;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import dev.stagecraft.internal.attempt.Attempt;
import dev.stagecraft.internal.attempt.Steps;
import dev.stagecraft.internal.attempt.Work;
import dev.stagecraft.internal.protocol.ApiCall;
import dev.stagecraft.internal.reflect.StackFrames;
import dev.stagecraft.report.TestStep;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the Playwright objects that make contexts, so that those made by hand inherit the options
 * and are recorded. Contexts, pages and locators stay Playwright's own objects, which its
 * assertions need.
 */
final class PlaywrightProxies {
  /** Takes over one method with all its overloads. */
  @FunctionalInterface
  private interface Replacement {
    /** Gets the call's options, if it has any, and the original call. */
    Object call(@Nullable Object options, Work<@Nullable Object> original) throws Throwable;
  }

  private record Handler(Object real, Map<String, Replacement> replacements)
      implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
        throws Throwable {
      Object first = arguments == null ? null : arguments[0];
      if (method.getName().equals("equals")) {
        return first != null && real.equals(unwrap(first));
      }
      Work<@Nullable Object> original = () -> method.invoke(real, arguments);
      Replacement replacement = replacements.get(method.getName());
      try {
        if (replacement == null) {
          return original.run();
        }
        Work<Object> replaced = () -> replacement.call(first, original);
        Optional<Steps> steps = Attempt.current().map(Attempt::steps);
        return steps.isPresent() && ACTIONS.contains(method.getName()) && isCalledByUser()
            ? steps
                .get()
                .run(ApiCall.inWords(method.getName()), TestStep.Kind.ACTION, false, replaced)
            : replaced.run();
      } catch (InvocationTargetException e) {
        throw requireNonNull(e.getCause());
      }
    }
  }

  /** The replaced methods that are steps. Playwright is then called by us, and makes none. */
  private static final Set<String> ACTIONS = Set.of("newContext", "newPage", "launch");

  private final OpenContexts contexts;

  PlaywrightProxies(OpenContexts contexts) {
    this.contexts = contexts;
  }

  /** Returns Playwright's own object for one that may be ours. */
  @SuppressWarnings("unchecked") // A wrapper has its real object's interface.
  static <T> T unwrap(T object) {
    return Proxy.isProxyClass(object.getClass())
            && Proxy.getInvocationHandler(object) instanceof Handler handler
        ? (T) handler.real
        : object;
  }

  Playwright wrap(Playwright real) {
    WorkerConnections.of(contexts.attempt()).follow(real);
    APIRequest requests =
        proxy(
            APIRequest.class,
            real.request(),
            Map.of(
                "newContext",
                (options, original) -> newRequests(real, (APIRequest.NewContextOptions) options)));
    return proxy(
        Playwright.class,
        real,
        Map.of(
            "chromium",
            (options, original) -> wrap(handedOut(real.chromium())),
            "firefox",
            (options, original) -> wrap(handedOut(real.firefox())),
            "webkit",
            (options, original) -> wrap(handedOut(real.webkit())),
            "selectors",
            (options, original) -> handedOut(real.selectors()),
            "request",
            (options, original) -> requests));
  }

  Browser wrap(Browser real) {
    WorkerConnections.of(contexts.attempt()).follow(real);
    return proxy(
        Browser.class,
        real,
        Map.of(
            "browserType", (options, original) -> wrap(real.browserType()),
            "newContext", (options, original) -> contexts.newContext(real, options),
            "newPage", (options, original) -> contexts.newPage(real, options)));
  }

  /** Returns something by which a test can change its driver permanently. */
  private <T> T handedOut(T part) {
    WarmBrowsers.doNotKeep(contexts.attempt());
    return part;
  }

  private BrowserType wrap(BrowserType real) {
    Replacement connect = (endpoint, original) -> wrap((Browser) requireNonNull(original.run()));
    return proxy(
        BrowserType.class,
        real,
        Map.of(
            "launch",
            (options, original) ->
                wrap(
                    BrowserLauncher.of(contexts.attempt())
                        .launch(contexts.attempt(), real, (BrowserType.LaunchOptions) options)),
            "launchPersistentContext",
            (folder, original) -> contexts.opened((BrowserContext) requireNonNull(original.run())),
            "connect",
            connect,
            "connectOverCDP",
            connect));
  }

  private APIRequestContext newRequests(
      Playwright playwright, APIRequest.@Nullable NewContextOptions explicit) {
    APIRequestContext real =
        playwright.request().newContext(ContextOptions.forRequests(contexts.attempt(), explicit));
    contexts.opened(real);
    return real;
  }

  /** Whether the first frame outside this class and the proxy is the user's. */
  private static boolean isCalledByUser() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .map(StackWalker.StackFrame::getClassName)
                    .dropWhile(name -> name.startsWith(PlaywrightProxies.class.getName()))
                    .skip(1)
                    .findFirst())
        .filter(StackFrames::isUserClass)
        .isPresent();
  }

  private static <T> T proxy(Class<T> type, T real, Map<String, Replacement> replacements) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, new Handler(real, replacements)));
  }
}
