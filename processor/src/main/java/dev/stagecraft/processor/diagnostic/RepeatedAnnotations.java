package dev.stagecraft.processor.diagnostic;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.SourcePosition;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationValue;
import javax.tools.Diagnostic;

/**
 * Points at one of several {@code @Use}. javac's messager cannot, since it looks for the container
 * that nobody wrote, and falls back to the annotated element.
 */
final class RepeatedAnnotations {
  private RepeatedAnnotations() {}

  /** Prints an error at a repeated annotation; false if it is not one or the compiler cannot. */
  static boolean printError(
      ProcessingEnvironment environment, SourcePosition place, String message) {
    int index = indexInContainer(place);
    if (index < 0) {
      return false;
    }
    try {
      return JavacErrorPrinter.printError(environment, place, index, message);
    } catch (IllegalArgumentException | LinkageError e) {
      return false; // Another compiler, or a build tool has wrapped the environment.
    }
  }

  private static int indexInContainer(SourcePosition place) {
    return place.element().getAnnotationMirrors().stream()
        .filter(mirror -> mirror.getAnnotationType().toString().equals(KnownNames.USE + ".List"))
        .flatMap(container -> container.getElementValues().values().stream())
        .flatMap(array -> array.getValue() instanceof List<?> all ? all.stream() : Stream.empty())
        .map(repeated -> ((AnnotationValue) repeated).getValue())
        .toList()
        .indexOf(place.annotation());
  }

  /** Apart from the rest, so that javac's own classes are loaded only here. */
  private static final class JavacErrorPrinter {
    static boolean printError(
        ProcessingEnvironment environment, SourcePosition place, int index, String message) {
      Trees trees = Trees.instance(environment);
      TreePath path = trees.getPath(place.element());
      if (path == null) {
        return false;
      }
      List<? extends AnnotationTree> uses =
          (path.getLeaf() instanceof MethodTree method
                  ? method.getModifiers()
                  : ((ClassTree) path.getLeaf()).getModifiers())
              .getAnnotations().stream()
                  .filter(
                      tree ->
                          List.of("Use", KnownNames.USE)
                              .contains(tree.getAnnotationType().toString()))
                  .toList();
      if (index >= uses.size()) {
        return false;
      }
      trees.printMessage(
          Diagnostic.Kind.ERROR,
          message,
          valueIn(uses.get(index), place),
          path.getCompilationUnit());
      return true;
    }

    private static Tree valueIn(AnnotationTree annotation, SourcePosition place) {
      for (var member : requireNonNull(place.annotation()).getElementValues().entrySet()) {
        for (Tree argument : annotation.getArguments()) {
          if (member.getValue().equals(place.value())
              && argument instanceof AssignmentTree assignment
              && member
                  .getKey()
                  .getSimpleName()
                  .contentEquals(assignment.getVariable().toString())) {
            return assignment.getExpression();
          }
        }
      }
      return annotation;
    }
  }
}
