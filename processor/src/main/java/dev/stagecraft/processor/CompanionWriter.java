package dev.stagecraft.processor;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Writes a class's companion, which declares its fixtures to the runtime and calls them. */
final class CompanionWriter {
  private static final ClassName DECLARATIONS = ClassName.get("dev.stagecraft.spi", "Declarations");
  private static final ClassName DECLARER = ClassName.get("dev.stagecraft.spi", "Declarer");
  private static final ClassName SIGNATURES = ClassName.get("dev.stagecraft.spi", "Signatures");
  private static final ClassName SCOPE = ClassName.get("dev.stagecraft", "Scope");

  /** How many values one generated method may handle; each costs under 15 of its 65,535 bytes. */
  private static final int METHOD_CAPACITY = 3000;

  /** A piece of a method, and how many values it handles. */
  private record Statement(CodeBlock code, int size) {}

  private final TypeRules types;
  private final FixtureBinder binder;

  CompanionWriter(TypeRules types, FixtureBinder binder) {
    this.types = types;
    this.binder = binder;
  }

  TypeSpec.Builder write(UserClass type, List<Suite> suites) {
    String name = Output.flatName(type.element).replace('$', '_') + Names.COMPANION_SUFFIX;
    Modifier[] visibility =
        type.has(Modifier.PUBLIC) ? new Modifier[] {Modifier.PUBLIC} : new Modifier[0];
    TypeSpec.Builder companion =
        TypeSpec.classBuilder(name)
            .addJavadoc("What {@code $L} declares.\n", type)
            .addModifiers(visibility)
            .addModifiers(Modifier.FINAL)
            .addSuperinterface(DECLARATIONS)
            .addAnnotation(signatures(type))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(visibility).build());
    addDeclare(companion, type, suites);
    boolean instantiated =
        type.needsInstance()
            && type.instantiationObstacle() == null
            && types.isVisible(type.element, type.element);
    if (instantiated) {
      companion.addMethod(
          method("newInstance", 0)
              .returns(Object.class)
              .addException(Throwable.class)
              .addStatement(
                  type.isKotlinObject() ? "return $T.INSTANCE" : "return new $T()",
                  ClassName.get(type.element))
              .build());
    }
    addCreate(companion, type);
    if (instantiated || type.hasDefinitions()) {
      companion.addAnnotation(Output.NO_WARNINGS);
    }
    return companion;
  }

  private AnnotationSpec signatures(UserClass type) {
    CodeBlock.Builder lines = CodeBlock.builder().add("{\n").indent();
    for (Member member : type.members()) {
      List<String> bindings = member.role.isDefinition() ? binder.bindings(member) : List.of();
      lines.add("$S,\n", SignatureTable.line(member, bindings));
    }
    return AnnotationSpec.builder(SIGNATURES)
        .addMember("version", "$L", SignatureTable.VERSION)
        .addMember("value", lines.unindent().add("}").build())
        .build();
  }

  private void addDeclare(TypeSpec.Builder companion, UserClass type, List<Suite> suites) {
    List<Statement> statements = new ArrayList<>();
    type.definitions().forEach(definition -> statements.add(declaration(definition)));
    Set<Member> listed = new HashSet<>();
    for (Suite suite : suites) {
      suite
          .members()
          .forEach(
              (member, matches) -> {
                if (suite.listed() && listed.add(member)) {
                  statements.add(parameters(member, matches));
                }
              });
    }
    List<CodeBlock> parts = split(statements);
    for (int part = 0; part < parts.size(); part++) {
      MethodSpec.Builder method =
          method("declare", part).addParameter(DECLARER, "declarer").addCode(parts.get(part));
      if (part + 1 < parts.size()) {
        method.addStatement("declare$L(declarer)", part + 1);
      }
      companion.addMethod(method.build());
    }
  }

  private Statement parameters(Member member, List<Match> matches) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "declarer.parameters($S",
                types.binaryName(member.owner.element) + "#" + member.signature);
    matches.forEach(match -> addBinding(code.add(", "), match.binding()));
    return new Statement(code.add(");\n").build(), 2 + matches.size());
  }

  private Statement declaration(Member definition) {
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
    if (overriddenDefinition(definition, types) != null) {
      code.add(".replacesInherited()");
    }
    List<String> bindings = binder.bindings(definition);
    for (int i = 0; i < bindings.size(); i++) {
      addBinding(code.add(i == 0 ? ".needs(" : ", "), bindings.get(i));
    }
    code.add(bindings.isEmpty() ? "" : ")");
    addSettings(code, definition);
    return new Statement(
        code.add(";\n").build(), 6 + bindings.size() + definition.annotations.all().size());
  }

  private static void addSettings(CodeBlock.Builder code, Member definition) {
    if (definition.scope != null) {
      code.add(".scope($T.$L)", SCOPE, definition.scope);
    }
    Applied declaration = definition.declaration();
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
    for (Applied lock : definition.annotations.findAll(Names.RESOURCE_LOCK)) {
      String key = lock.get("value", String.class);
      if (key != null && !key.isEmpty()) {
        code.add(".lock($S, $L)", key, "READ".equals(lock.constant("mode")));
      }
    }
  }

  /** Returns the inherited definition whose method this one overrides in Java's sense. */
  static @Nullable Member overriddenDefinition(Member definition, TypeRules types) {
    return definition.owner.lineage().stream()
        .filter(type -> !type.equals(definition.owner))
        .flatMap(type -> type.definitions().stream())
        .filter(
            inherited ->
                types.overrides(definition.element, inherited.element, definition.owner.element))
        .findFirst()
        .orElse(null);
  }

  private static void addBinding(CodeBlock.Builder code, String binding) {
    Supplied supplied = Supplied.ofBinding(binding);
    if (supplied == null) {
      code.add("$S", binding);
    } else {
      code.add("$T.$L", DECLARER, supplied.name());
    }
  }

  private void addCreate(TypeSpec.Builder companion, UserClass type) {
    if (!type.hasDefinitions()) {
      return;
    }
    List<CodeBlock> parts = split(type.definitions().stream().map(this::call).toList());
    for (int part = 0; part < parts.size(); part++) {
      CodeBlock rest =
          part + 1 < parts.size()
              ? CodeBlock.of("create$L", part + 1)
              : CodeBlock.of("$T.super.create", DECLARATIONS);
      companion.addMethod(
          method("create", part)
              .returns(Object.class)
              .addParameter(String.class, "name")
              .addParameter(Object.class, "instance")
              .addParameter(ArrayTypeName.of(Object.class), "inputs")
              .addException(Throwable.class)
              .beginControlFlow("switch (name)")
              .addCode(parts.get(part))
              .addCode("default:\n$>return $L(name, instance, inputs);\n$<", rest)
              .endControlFlow()
              .build());
    }
  }

  private Statement call(Member definition) {
    CodeBlock.Builder code = CodeBlock.builder().add("case $S:\n", definition.name).indent();
    code.add(definition.isVoid() ? "" : "return ")
        .add(
            definition.isStatic() ? "$T.$L(" : "(($T) instance).$L(",
            ClassName.get(definition.owner.element),
            definition.methodName());
    for (int i = 0; i < definition.parameters.size(); i++) {
      code.add(
          i == 0 ? "($L) inputs[$L]" : ", ($L) inputs[$L]",
          castTo(definition.parameters.get(i).element().asType()),
          i);
    }
    code.add(definition.isVoid() ? ");\nreturn null;\n" : ");\n");
    return new Statement(code.unindent().build(), 5 + definition.parameters.size());
  }

  private CodeBlock castTo(TypeMirror type) {
    if (type.getKind() == TypeKind.TYPEVAR) {
      return castTo(((TypeVariable) type).getUpperBound());
    } else if (type.getKind() == TypeKind.INTERSECTION) {
      return ((IntersectionType) type)
          .getBounds().stream().map(this::castTo).collect(CodeBlock.joining(" & "));
    }
    return CodeBlock.of("$T", TypeName.get(types.erasure(type)));
  }

  /** Starts a method of the interface, or the private one that continues it. */
  private static MethodSpec.Builder method(String name, int part) {
    return part == 0
        ? MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC)
        : MethodSpec.methodBuilder(name + part).addModifiers(Modifier.PRIVATE);
  }

  /** Spreads statements over as few method bodies as the class file format allows, at least one. */
  private static List<CodeBlock> split(List<Statement> statements) {
    List<CodeBlock> parts = new ArrayList<>();
    CodeBlock.Builder part = CodeBlock.builder();
    int size = 0;
    for (Statement statement : statements) {
      if (size + statement.size() > METHOD_CAPACITY) {
        parts.add(part.build());
        part = CodeBlock.builder();
        size = 0;
      }
      part.add(statement.code());
      size += statement.size();
    }
    parts.add(part.build());
    return parts;
  }
}
