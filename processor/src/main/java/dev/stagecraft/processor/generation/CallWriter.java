package dev.stagecraft.processor.generation;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import java.util.List;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Writes the part of a companion that calls the methods of fixtures and options. */
final class CallWriter {
  private final TypeRules types;

  CallWriter(TypeRules types) {
    this.types = types;
  }

  void addCreate(TypeSpec.Builder companion, UserClass type) {
    if (!type.hasDefinitions()) {
      return;
    }
    List<CodeBlock> parts =
        SizedStatement.split(type.definitions().stream().map(this::call).toList());
    for (int part = 0; part < parts.size(); part++) {
      CodeBlock rest =
          part + 1 < parts.size()
              ? CodeBlock.of("create$L", part + 1)
              : CodeBlock.of("$T.super.create", CompanionWriter.DECLARATIONS);
      companion.addMethod(
          SizedStatement.method("create", part)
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

  private SizedStatement call(UserMethod definition) {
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
    return new SizedStatement(code.unindent().build(), 5 + definition.parameters.size());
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
}
