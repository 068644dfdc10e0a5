package dev.stagecraft.processor.graph;

import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserField;
import dev.stagecraft.processor.model.UserMethod;
import java.util.List;
import java.util.Map;

/**
 * A test class in the place where it runs, with its constructors, hooks and tests resolved.
 *
 * @param nesting the enclosing test classes, the outermost first, and then the class
 * @param members a match for each parameter, inherited members first
 * @param fields a match for each injected field, inherited ones first
 * @param listed whether these belong in the companion being written, rather than in one of their
 *     own
 */
public record BoundTestClass(
    List<UserClass> nesting,
    MergedGraph graph,
    Map<UserMethod, List<ParameterMatch>> members,
    Map<UserField, ParameterMatch> fields,
    boolean listed) {
  public UserClass type() {
    return nesting.get(nesting.size() - 1);
  }
}
