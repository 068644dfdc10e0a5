package dev.stagecraft.internal.testcase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stagecraft.report.TestResult;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The place of a class, a test or an invocation in the tree of tests, as stored results name it.
 *
 * <p>It is a path of {@code [kind:value]} segments. The first two are the framework and the
 * outermost class. A value {@code #n} marks the n-th invocation of what precedes it. What the kinds
 * mean is known only to the framework's adapter.
 */
public record TestId(String text) {
  private static final Pattern INVOCATION = Pattern.compile("/?\\[[\\w-]+:#(\\d+)]");

  /** The id within a result's id. */
  public static TestId of(TestResult test) {
    String suffix = new TestId("").resultId(test.project(), test.repeatIndex());
    String id = test.id();
    return new TestId(id.endsWith(suffix) ? id.substring(0, id.length() - suffix.length()) : id);
  }

  /** The root of a framework's ids. */
  public static TestId ofFramework(String name) {
    return new TestId("[engine:" + name + "]");
  }

  /** The id of something directly beneath this one. */
  public TestId child(String kind, String value) {
    return new TestId(text + "/[" + kind + ":" + URLEncoder.encode(value, UTF_8) + "]");
  }

  /** The value of the first segment of a kind, such as the framework's name for {@code engine}. */
  public Optional<String> valueOf(String kind) {
    return Pattern.compile("\\[" + kind + ":([^\\]]*)]")
        .matcher(text)
        .results()
        .findFirst()
        .map(found -> URLDecoder.decode(found.group(1), UTF_8));
  }

  /** Names this test in one project, as {@link TestResult#id} does. */
  public String resultId(String project, int repeatIndex) {
    return text
        + (project.isEmpty() ? "" : " @" + project)
        + (repeatIndex == 0 ? "" : " #" + repeatIndex);
  }

  /** Whether this is an invocation, or within one. */
  public boolean hasInvocation() {
    return text.contains(":#");
  }

  /** Whether the last segment is an invocation. */
  public boolean isInvocation() {
    return text.indexOf(":#", text.lastIndexOf('/')) >= 0;
  }

  /** The index, from 1, of each invocation on the path. */
  public List<Integer> invocations() {
    return INVOCATION.matcher(text).results().map(at -> Integer.valueOf(at.group(1))).toList();
  }

  /** The index of a parameterized method's row, by which {@code -Dtest} can select it. */
  public Optional<Integer> row() {
    return text.indexOf("invocation:#", text.lastIndexOf('/')) < 0
        ? Optional.empty()
        : invocations().stream().reduce((outer, inner) -> inner);
  }

  /** The id that discovery knows: for an invocation, that of its method or class. */
  public TestId withoutInvocations() {
    return hasInvocation() ? new TestId(INVOCATION.matcher(text).replaceAll("")) : this;
  }

  /** The id of an invocation directly beneath this one. */
  public TestId invocation(String kind, int index) {
    return new TestId(text + "/[" + kind + ":#" + index + "]");
  }

  /** This id with another index for its last invocation. */
  public TestId withLastIndex(int index) {
    int start = text.lastIndexOf(":#") + 2;
    return new TestId(text.substring(0, start) + index + text.substring(text.indexOf(']', start)));
  }

  /** This id as it reads in one invocation of a class around it. */
  public TestId in(TestId invocation) {
    return new TestId(
        invocation.text + text.substring(invocation.withoutInvocations().text.length()));
  }

  /** The path from the outermost class down to this id, both included. */
  public List<TestId> path() {
    List<TestId> path = new ArrayList<>();
    int end = text.indexOf('/');
    while ((end = text.indexOf('/', end + 1)) >= 0) {
      path.add(new TestId(text.substring(0, end)));
    }
    path.add(this);
    return path;
  }

  public TestId outermostClass() {
    int end = text.indexOf('/', text.indexOf('/') + 1);
    return end < 0 ? this : new TestId(text.substring(0, end));
  }

  /** Whether this is the container or beneath it. One without invocations stands for them all. */
  public boolean isWithin(TestId container) {
    return startsWith(container) || (hasInvocation() && withoutInvocations().startsWith(container));
  }

  private boolean startsWith(TestId other) {
    return text.startsWith(other.text)
        && (text.length() == other.text.length() || text.charAt(other.text.length()) == '/');
  }

  @Override
  public String toString() {
    return text;
  }
}
