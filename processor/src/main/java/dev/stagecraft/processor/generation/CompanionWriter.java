package dev.stagecraft.processor.generation;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.stagecraft.processor.graph.BoundTestClass;
import dev.stagecraft.processor.graph.FixtureBinder;
import dev.stagecraft.processor.graph.ParameterMatch;
import dev.stagecraft.processor.graph.SuppliedValue;
import dev.stagecraft.processor.model.AppliedAnnotation;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.SignatureTable;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserField;
import dev.stagecraft.processor.model.UserMethod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** Writes a class's companion, which declares its fixtures to the runtime and calls them. */
public final class CompanionWriter {
  static final ClassName DECLARATIONS = ClassName.get("dev.stagecraft.spi", "Declarations");
  private static final ClassName DECLARER = ClassName.get("dev.stagecraft.spi", "Declarer");
  private static final ClassName SIGNATURES = ClassName.get("dev.stagecraft.spi", "Signatures");
  private static final ClassName DESCRIPTIONS = ClassName.get("dev.stagecraft.spi", "Descriptions");
  private static final ClassName SCOPE = ClassName.get("dev.stagecraft", "Scope");

  /** Keeps a description well within what a string constant can hold. */
  private static final int DESCRIPTION_LENGTH = 10_000;

  private final TypeRules types;
  private final FixtureBinder binder;
  private final JavadocReader javadocs;
  private final CallWriter calls;

  public CompanionWriter(TypeRules types, FixtureBinder binder, JavadocReader javadocs) {
    this.javadocs = javadocs;
    this.calls = new CallWriter(types);
    this.types = types;
    this.binder = binder;
  }

  public TypeSpec.Builder write(UserClass type, List<BoundTestClass> boundClasses) {
    String name =
        SourceFileWriter.flatName(type.element).replace('$', '_') + KnownNames.COMPANION_SUFFIX;
    Modifier[] visibility =
        type.has(Modifier.PUBLIC) ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
    TypeSpec.Builder companion =
        TypeSpec.classBuilder(name)
            .addJavadoc("What {@code $L} declares.\n", type)
            .addModifiers(visibility)
            .addModifiers(Modifier.FINAL)
            .addSuperinterface(DECLARATIONS)
            .addAnnotation(signatures(type, boundClasses))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(visibility).build());
    addDescriptions(companion, type);
    addDeclare(companion, type);
    boolean instantiated =
        type.needsInstance()
            && type.instantiationObstacle() == null
            && types.isVisible(type.element, type.element);
    if (instantiated) {
      companion.addMethod(
          SizedStatement.method("newInstance", 0)
              .returns(Object.class)
              .addException(Throwable.class)
              .addStatement(
                  type.isKotlinObject() ? "return $T.INSTANCE" : "return new $T()",
                  ClassName.get(type.element))
              .build());
    }
    calls.addCreate(companion, type);
    if (instantiated || type.hasDefinitions()) {
      companion.addAnnotation(SourceFileWriter.NO_WARNINGS);
    }
    return companion;
  }

  /** As data, because javac takes several times as long over a statement for each test. */
  private AnnotationSpec signatures(UserClass type, List<BoundTestClass> boundClasses) {
    Map<UserMethod, String> bound = new LinkedHashMap<>();
    for (BoundTestClass testClass : boundClasses) {
      if (testClass.listed()) {
        testClass
            .members()
            .forEach((member, matches) -> bound.putIfAbsent(member, line(type, member, matches)));
      }
    }
    List<String> others = new ArrayList<>();
    for (UserMethod member : type.members()) {
      if (!bound.containsKey(member)) {
        others.add(
            line(type, member, member.role.isDefinition() ? binder.matches(member) : List.of()));
      }
    }
    AnnotationSpec.Builder signatures =
        AnnotationSpec.builder(SIGNATURES).addMember("version", "$L", SignatureTable.VERSION);
    addLines(signatures, "value", others);
    addLines(signatures, "bound", bound.values());
    addLines(signatures, "fields", fieldLines(boundClasses));
    return signatures.build();
  }

  private Collection<String> fieldLines(List<BoundTestClass> boundClasses) {
    Map<UserField, String> lines = new LinkedHashMap<>();
    for (BoundTestClass testClass : boundClasses) {
      if (testClass.listed()) {
        testClass
            .fields()
            .forEach(
                (field, match) ->
                    lines.putIfAbsent(
                        field,
                        types.binaryName(field.owner().element)
                            + "#"
                            + field.name()
                            + "="
                            + match.binding()));
      }
    }
    return lines.values();
  }

  private String line(UserClass type, UserMethod member, List<ParameterMatch> matches) {
    String line =
        SignatureTable.line(member, matches.stream().map(ParameterMatch::binding).toList());
    return member.owner.equals(type) ? line : types.binaryName(member.owner.element) + "#" + line;
  }

  /** Joins the lines first, as JavaPoet's time grows with the number of pieces. */
  private static void addLines(
      AnnotationSpec.Builder annotation, String member, Collection<String> lines) {
    if (!lines.isEmpty()) {
      StringBuilder text = new StringBuilder();
      lines.forEach(line -> text.append(literal(line)).append(",\n"));
      annotation.addMember(member, "{\n$L$<$<}$>$>", text);
    }
  }

  private void addDescriptions(TypeSpec.Builder companion, UserClass type) {
    AnnotationSpec.Builder descriptions = null;
    for (UserMethod definition : type.definitions()) {
      String text = javadocs.of(definition);
      if (!text.isEmpty()) {
        descriptions = descriptions == null ? AnnotationSpec.builder(DESCRIPTIONS) : descriptions;
        descriptions.addMember(
            "value",
            "$S",
            definition.name + " " + text.substring(0, Math.min(text.length(), DESCRIPTION_LENGTH)));
      }
    }
    if (descriptions != null) {
      companion.addAnnotation(descriptions.build());
    }
  }

  private void addDeclare(TypeSpec.Builder companion, UserClass type) {
    if (!type.hasDefinitions()) {
      return;
    }
    List<CodeBlock> parts =
        SizedStatement.split(type.definitions().stream().map(this::declaration).toList());
    for (int part = 0; part < parts.size(); part++) {
      MethodSpec.Builder method =
          SizedStatement.method("declare", part)
              .addParameter(DECLARER, "declarer")
              .addCode(parts.get(part));
      if (part + 1 < parts.size()) {
        method.addStatement("declare$L(declarer)", part + 1);
      }
      companion.addMethod(method.build());
    }
  }

  private SizedStatement declaration(UserMethod definition) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                definition.isOption() ? "declarer.option($S)" : "declarer.fixture($S)",
                definition.name);
    if (!definition.name.equals(definition.methodName())) {
      code.add(".method($S)", definition.methodName());
    }
    if (!definition.isStatic()) {
      code.add(".onInstance()");
    }
    if (definition.overriddenMethod(types) != null) {
      code.add(".replacesInherited()");
    }
    List<String> bindings = binder.bindings(definition);
    if (!bindings.isEmpty()) {
      code.add(
          ".needs($L)",
          bindings.stream().map(CompanionWriter::argument).collect(CodeBlock.joining(", ")));
    }
    addSettings(code, definition);
    return new SizedStatement(
        code.add(";\n").build(), 6 + bindings.size() + definition.annotations.all().size());
  }

  private static void addSettings(CodeBlock.Builder code, UserMethod definition) {
    if (definition.scope != null) {
      code.add(".scope($T.$L)", SCOPE, definition.scope);
    }
    AppliedAnnotation declaration = definition.declaration();
    Optional.ofNullable(declaration.get("timeout", Number.class))
        .filter(timeout -> timeout.longValue() >= 0)
        .ifPresent(timeout -> code.add(".timeout($LL)", timeout.toString()));
    Optional.ofNullable(declaration.get("title", String.class))
        .ifPresent(title -> code.add(".title($S)", title));
    Optional.ofNullable(declaration.get("box", Boolean.class))
        .ifPresent(box -> code.add(".box($L)", box));
    if (definition.auto() != null) {
      code.add(".auto($L)", definition.isAutoForAllHooks());
    }
    for (AppliedAnnotation lock : definition.annotations.findAll(KnownNames.RESOURCE_LOCK)) {
      String key = lock.get("value", String.class);
      if (key != null && !key.isEmpty()) {
        code.add(".lock($S, $L)", key, "READ".equals(lock.constant("mode")));
      }
    }
  }

  private static CodeBlock argument(String binding) {
    SuppliedValue supplied = SuppliedValue.ofBinding(binding);
    return supplied == null
        ? CodeBlock.of("$S", binding)
        : CodeBlock.of("$T.$L", DECLARER, supplied.name());
  }

  private static String literal(String text) {
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character < ' ' || character > '~' || character == '"' || character == '\\') {
        return CodeBlock.of("$S", text).toString();
      }
    }
    return '"' + text + '"';
  }
}
