package dev.stagecraft.internal.selection;

import dev.stagecraft.report.TestResult;
import java.util.regex.Pattern;

/** Reads JUnit's unique ids, in which a slash only ever separates segments. */
public final class UniqueIds {
  private static final Pattern INVOCATION =
      Pattern.compile(
          "/\\[(class-template-invocation|test-template-invocation|dynamic-container|dynamic-test):#\\d+]");
  private static final Pattern CLASS_INVOCATION =
      Pattern.compile("/\\[class-template-invocation:#\\d+]");

  private UniqueIds() {}

  /** The id that discovery gives the method which a test is an invocation of. */
  public static String methodOf(String id) {
    return isInvocation(id) ? INVOCATION.matcher(id).replaceAll("") : id;
  }

  /** The id of the outermost class around a node, or the node's own if it is that class. */
  public static String outermostClassOf(String id) {
    int end = id.indexOf('/', id.indexOf('/') + 1);
    return end < 0 ? id : id.substring(0, end);
  }

  /** Whether a node is, or is within, an invocation or a dynamic test. */
  public static boolean isInvocation(String id) {
    return id.contains(":#");
  }

  /** Whether a node is a parameterized class itself. */
  public static boolean isClassTemplate(String id) {
    return id.indexOf("class-template:", id.lastIndexOf('/')) > 0;
  }

  public static String invocation(String templateId, int index) {
    return templateId + "/[test-template-invocation:#" + index + "]";
  }

  /** Whether a node is the container itself, or beneath it in any invocation of its class. */
  public static boolean isWithin(String id, String container) {
    return startsWith(id, container)
        || (id.contains("[class-template:")
            && startsWith(CLASS_INVOCATION.matcher(id).replaceAll(""), container));
  }

  private static boolean startsWith(String id, String container) {
    return id.startsWith(container)
        && (id.length() == container.length() || id.charAt(container.length()) == '/');
  }

  /** Names one test in one project, as {@code TestResult.id} does. */
  public static String resultId(String id, String project, int repeatIndex) {
    return id
        + (project.isEmpty() ? "" : " @" + project)
        + (repeatIndex == 0 ? "" : " #" + repeatIndex);
  }

  /** The unique id within a result's id. */
  public static String of(TestResult test) {
    return test.id()
        .substring(
            0, test.id().length() - resultId("", test.project(), test.repeatIndex()).length());
  }
}
