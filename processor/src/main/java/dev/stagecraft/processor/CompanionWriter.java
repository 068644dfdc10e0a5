package dev.stagecraft.processor;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes a class's companion, which declares its fixtures to the runtime and calls them. */
final class CompanionWriter {
  static final ClassName DECLARATIONS = ClassName.get("dev.stagecraft.spi", "Declarations");
  private static final ClassName DECLARER = ClassName.get("dev.stagecraft.spi", "Declarer");
  private static final ClassName SIGNATURES = ClassName.get("dev.stagecraft.spi", "Signatures");
  private static final ClassName DESCRIPTIONS = ClassName.get("dev.stagecraft.spi", "Descriptions");
  private static final ClassName SCOPE = ClassName.get("dev.stagecraft", "Scope");

  /** Keeps a description well within what a string constant can hold. */
  private static final int DESCRIPTION_LENGTH = 10_000;

  private final TypeRules types;
  private final FixtureBinder binder;
  private final Javadocs javadocs;
  private final CallWriter calls;

  CompanionWriter(TypeRules types, FixtureBinder binder, Javadocs javadocs) {
    this.javadocs = javadocs;
    this.calls = new CallWriter(types);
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
    addDescriptions(companion, type);
    addDeclare(companion, type, suites);
    boolean instantiated =
        type.needsInstance()
            && type.instantiationObstacle() == null
            && types.isVisible(type.element, type.element);
    if (instantiated) {
      companion.addMethod(
          Statement.method("newInstance", 0)
              .returns(Object.class)
              .addException(Throwable.class)
              .addStatement(
                  type.isKotlinObject() ? "return $T.INSTANCE" : "return new $T()",
                  ClassName.get(type.element))
              .build());
    }
    calls.addCreate(companion, type);
    if (instantiated || type.hasDefinitions()) {
      companion.addAnnotation(Output.NO_WARNINGS);
    }
    return companion;
  }

  private AnnotationSpec signatures(UserClass type) {
    StringBuilder lines = new StringBuilder();
    for (Member member : type.members()) {
      List<String> bindings = member.role.isDefinition() ? binder.bindings(member) : List.of();
      lines.append(literal(SignatureTable.line(member, bindings))).append(",\n");
    }
    return AnnotationSpec.builder(SIGNATURES)
        .addMember("version", "$L", SignatureTable.VERSION)
        .addMember("value", "{\n$L$<$<}$>$>", lines)
        .build();
  }

  private void addDescriptions(TypeSpec.Builder companion, UserClass type) {
    AnnotationSpec.Builder descriptions = null;
    for (Member definition : type.definitions()) {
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
    List<CodeBlock> parts = Statement.split(statements);
    for (int part = 0; part < parts.size(); part++) {
      MethodSpec.Builder method =
          Statement.method("declare", part)
              .addParameter(DECLARER, "declarer")
              .addCode(parts.get(part));
      if (part + 1 < parts.size()) {
        method.addStatement("declare$L(declarer)", part + 1);
      }
      companion.addMethod(method.build());
    }
  }

  private Statement parameters(Member member, List<Match> matches) {
    String executable = types.binaryName(member.owner.element) + "#" + member.signature;
    List<String> bindings = matches.stream().map(Match::binding).toList();
    return new Statement(
        endCall(
                "declarer.parameters(" + literal(executable) + (bindings.isEmpty() ? "" : ", "),
                bindings)
            .add(";\n")
            .build(),
        2 + matches.size());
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
    if (definition.overriddenMethod(types) != null) {
      code.add(".replacesInherited()");
    }
    List<String> bindings = binder.bindings(definition);
    if (!bindings.isEmpty()) {
      code.add(endCall(".needs(", bindings).build());
    }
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

  /**
   * Ends a call with bindings as its arguments. JavaPoet's time grows with the number of pieces,
   * and there is such a call for every test, so neighbouring texts are joined first.
   */
  private static CodeBlock.Builder endCall(String start, List<String> bindings) {
    CodeBlock.Builder code = CodeBlock.builder();
    StringBuilder text = new StringBuilder(start);
    for (int i = 0; i < bindings.size(); i++) {
      text.append(i == 0 ? "" : ", ");
      Supplied supplied = Supplied.ofBinding(bindings.get(i));
      if (supplied == null) {
        text.append(literal(bindings.get(i)));
      } else {
        code.add("$L$T.$L", text.toString(), DECLARER, supplied.name());
        text.setLength(0);
      }
    }
    return code.add("$L", text + ")");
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
