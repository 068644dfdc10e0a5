package dev.stagecraft.internal.protocol;

import com.microsoft.playwright.Route;
import com.microsoft.playwright.Tracing;
import dev.stagecraft.internal.reflect.StackFrames;
import dev.stagecraft.internal.text.Urls;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Spliterators;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The method of Playwright's API that the user's code has called, as read from the stack.
 *
 * @param type the API type, such as {@code Locator}
 * @param method such as {@code click}
 * @param callers the user's frames, innermost first
 */
public record ApiCall(String type, String method, List<StackTraceElement> callers) {
  private static final String PLAYWRIGHT = "com.microsoft.playwright.";

  /** Messages that are only ever a side effect of what the user asked for. */
  private static final Set<String> SIDE_EFFECTS =
      Set.of("updateSubscription", "dispose", "createTempFiles", "write", "read", "harExport");

  /** The types whose methods make sense without the type's name. */
  private static final Set<String> UNNAMED_TYPES =
      Set.of("Page", "Frame", "Locator", "ElementHandle", "JSHandle", "BrowserContext", "Browser");

  private static final Map<String, String> CLOSED_THINGS =
      Map.of("Page", " page", "BrowserContext", " context", "Browser", " browser");

  /** A key with a name, or a shortcut. Any other key is typed text. */
  private static final Pattern NAMED_KEY =
      Pattern.compile(
          "(?:Control|Meta|Alt|ControlOrMeta)\\+.+|(?:Shift\\+)?(?!Key|Digit|Numpad)[A-Z]\\w+");

  private static final Pattern WORD_START =
      Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

  /**
   * Finds the user's call that is sending {@code call}. There is none if Playwright or Stagecraft
   * made it, or if it only answers a route.
   *
   * @param relay a class of Stagecraft's that only passes the user's calls on
   */
  public static Optional<ApiCall> behind(ProtocolCall call, Class<?> relay) {
    if (SIDE_EFFECTS.contains(call.method())
        || call.target() instanceof Route
        || call.target() instanceof Tracing) {
      return Optional.empty();
    }
    return StackWalker.getInstance().walk(frames -> find(frames.iterator(), relay.getName()));
  }

  /** Whether {@code call} finds an element that this method uses until {@link #releasesElement}. */
  public boolean holdsElement(ProtocolCall call) {
    return type.equals("Locator")
        && call.method().equals("waitForSelector")
        && !ProtocolCall.text(call.message, "metadata", "title").isEmpty();
  }

  public static boolean releasesElement(ProtocolCall call) {
    return call.method().equals("dispose");
  }

  public boolean isAssertion() {
    return type.endsWith("Assertions");
  }

  /**
   * Returns such as {@code Click getByRole(BUTTON, name="Pay")}. It never holds typed text, a
   * script, or a URL's query or password.
   *
   * @param locatorText shows a selector
   */
  public String title(ProtocolCall call, UnaryOperator<String> locatorText) {
    String selector = call.parameter("selector") + call.parameter("source");
    String locator =
        selector.isEmpty() || method.startsWith("addInit") ? "" : locatorText.apply(selector);
    if (isAssertion()) {
      return "assertThat(%s)%s.%s()"
          .formatted(
              type.startsWith("Page") ? "page" : locator,
              call.parameter("isNot").equals("true") ? ".not()" : "",
              method);
    }
    String url = Urls.withoutQuery(call.parameter("url")).replaceFirst("//[^/]*@", "//");
    String key = call.parameter("key");
    return String.join(
        " ",
        Stream.of(
                call.method().equals("fetch") ? call.parameter("method") : verb(),
                NAMED_KEY.matcher(key).matches() ? key : "",
                locator,
                url.startsWith("data:") ? "data:" : url)
            .filter(part -> !part.isEmpty())
            .toList());
  }

  /** Turns {@code waitForURL} into "Wait for URL". */
  public static String inWords(String camelCase) {
    StringBuilder words = new StringBuilder();
    for (String word : WORD_START.split(camelCase, -1)) {
      boolean acronym = word.length() > 1 && Character.isUpperCase(word.charAt(1));
      words.append(words.isEmpty() ? "" : " ");
      words.append(acronym ? word : word.toLowerCase(Locale.ROOT));
    }
    words.setCharAt(0, Character.toUpperCase(words.charAt(0)));
    return words.toString();
  }

  private String verb() {
    if (!UNNAMED_TYPES.contains(type)) {
      return inWords(type + Character.toUpperCase(method.charAt(0)) + method.substring(1));
    }
    return inWords(method) + (method.equals("close") ? CLOSED_THINGS.getOrDefault(type, "") : "");
  }

  private static Optional<ApiCall> find(Iterator<StackWalker.StackFrame> frames, String relay) {
    StackWalker.StackFrame entry = null;
    while (frames.hasNext()) {
      StackWalker.StackFrame frame = frames.next();
      String name = frame.getClassName();
      if (name.startsWith(PLAYWRIGHT)) {
        entry = frame;
      } else if (entry != null && StackFrames.isUserClass(name)) {
        Stream<StackWalker.StackFrame> outer =
            StreamSupport.stream(Spliterators.spliteratorUnknownSize(frames, 0), false);
        String type = entry.getClassName().replaceFirst(".*\\.", "").replaceFirst("Impl$", "");
        return Optional.of(
            new ApiCall(
                type,
                entry.getMethodName(),
                StackFrames.callersIn(Stream.concat(Stream.of(frame), outer))));
      } else if (entry != null && StackFrames.isStagecraftClass(name) && !name.startsWith(relay)) {
        break;
      }
    }
    return Optional.empty();
  }
}
