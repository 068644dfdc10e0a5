package dev.stagecraft.internal.impact;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.stagecraft.internal.text.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes an {@link Outline} of a parsed file. Names are not resolved, so an unrelated use of the
 * same name counts too.
 */
public final class OutlineReader {
  private static final Set<String> TESTS =
      Set.of("Test", "ParameterizedTest", "RepeatedTest", "TestFactory", "TestTemplate");
  private static final Set<String> FIXTURES = Set.of("Fixture", "Option");

  private final SectionScanner rest = new SectionScanner(Outline.SectionKind.REST, "");
  private final Map<String, SectionScanner> entries = new HashMap<>();

  private OutlineReader() {}

  public static Outline read(CompilationUnitTree unit) {
    OutlineReader reader = new OutlineReader();
    String packageName = Objects.toString(unit.getPackageName(), "");
    reader.rest.add(unit.getPackage());
    Set<String> types = new TreeSet<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        types.add(type.getSimpleName().toString());
        reader.read(type, (packageName.isEmpty() ? "" : packageName + ".") + type.getSimpleName());
      }
    }
    List<List<String>> imports =
        unit.getImports().stream()
            .map(ImportTree::getQualifiedIdentifier)
            .map(name -> List.of(name.toString().split("\\.", -1)))
            .toList();
    Map<String, Outline.Section> entries = new HashMap<>();
    reader.entries.forEach((key, scanner) -> entries.put(key, scanner.finish(imports)));
    return new Outline(
        packageName,
        types,
        entries,
        reader.rest.finish(imports),
        imports.stream().flatMap(List::stream).collect(Collectors.toSet()));
  }

  private void read(ClassTree type, String className) {
    rest.code.append(type.getKind()).append(className);
    rest.add(type.getModifiers());
    rest.add(type.getExtendsClause());
    Stream.of(type.getTypeParameters(), type.getImplementsClause(), type.getPermitsClause())
        .flatMap(List::stream)
        .forEach(rest::add);
    for (Tree member : type.getMembers()) {
      if (member instanceof ClassTree nested) {
        read(nested, className + "$" + nested.getSimpleName());
      } else if (member instanceof MethodTree method) {
        read(method, className);
      } else {
        rest.add(member);
      }
    }
  }

  private void read(MethodTree method, String className) {
    String name = method.getName().toString();
    Optional<AnnotationTree> fixture = annotation(method, FIXTURES);
    if (fixture.isPresent()) {
      // Which fixtures there are, and how they are marked, decides what every test of the set gets.
      rest.code.append(name).append(method.getModifiers());
      entry(
              Outline.key(className, declaredName(fixture.get()).orElse(name)),
              Outline.SectionKind.FIXTURE,
              name)
          .add(method);
    } else if (annotation(method, TESTS).isPresent()) {
      entry(Outline.key(className, name), Outline.SectionKind.TEST, name).add(method);
    } else {
      rest.add(method);
    }
  }

  private SectionScanner entry(String key, Outline.SectionKind kind, String method) {
    return key.endsWith("#")
        ? rest
        : entries.computeIfAbsent(key, unused -> new SectionScanner(kind, method));
  }

  private static Optional<AnnotationTree> annotation(MethodTree method, Set<String> names) {
    return method.getModifiers().getAnnotations().stream()
        .filter(
            annotation ->
                names.contains(annotation.getAnnotationType().toString().replaceFirst(".*\\.", "")))
        .map(AnnotationTree.class::cast)
        .findFirst();
  }

  /**
   * Gives empty text for a name that is not a literal, which makes the fixture part of the rest.
   */
  private static Optional<String> declaredName(AnnotationTree fixture) {
    for (Tree argument : fixture.getArguments()) {
      if (argument instanceof AssignmentTree assignment
          && assignment.getVariable().toString().equals("name")) {
        return Optional.of(
            assignment.getExpression() instanceof LiteralTree literal
                ? String.valueOf(literal.getValue())
                : "");
      }
    }
    return Optional.empty();
  }

  private static final class SectionScanner extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Outline.SectionKind kind;
    private final String method;
    private final StringBuilder code = new StringBuilder();
    private final Set<String> mentions = new HashSet<>();
    private final Set<String> calls = new HashSet<>();

    SectionScanner(Outline.SectionKind kind, String method) {
      this.kind = kind;
      this.method = method;
    }

    void add(@Nullable Tree tree) {
      code.append(tree).append('\n');
      scan(tree, null);
    }

    /**
     * An import belongs to the sections that use it, so that adding one for a test affects no
     * other.
     */
    Outline.Section finish(List<List<String>> imports) {
      for (List<String> path : imports) {
        String last = path.get(path.size() - 1);
        if (last.equals("*") ? kind == Outline.SectionKind.REST : mentions.contains(last)) {
          code.append(path);
          mentions.addAll(path);
        }
      }
      return new Outline.Section(
          kind, method, FileNames.hash(code.toString(), 20), mentions, calls);
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
      mentions.add(tree.getName().toString());
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
      mentions.add(tree.getIdentifier().toString());
      return super.visitMemberSelect(tree, null);
    }

    @Override
    public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
      Tree callee = tree.getMethodSelect();
      calls.add(
          (callee instanceof MemberSelectTree member ? member.getIdentifier() : callee).toString());
      return super.visitMethodInvocation(tree, null);
    }

    @Override
    public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
      calls.add(tree.getName().toString());
      return super.visitMemberReference(tree, null);
    }

    /** A literal may end in a resource's name, or name a class as {@code @MethodSource} does. */
    @Override
    public @Nullable Void visitLiteral(LiteralTree tree, @Nullable Void unused) {
      if (tree.getValue() instanceof String text && text.length() < 300) {
        mentions.add(text.substring(Math.max(text.lastIndexOf('/'), text.lastIndexOf(':')) + 1));
        int hash = text.indexOf('#');
        if (hash > 0) {
          mentions.addAll(List.of(text.substring(0, hash).split("[.$]", -1)));
        }
      }
      return null;
    }
  }
}
