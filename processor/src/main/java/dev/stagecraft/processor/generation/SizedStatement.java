package dev.stagecraft.processor.generation;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * A piece of a generated method, which may have to go on in further methods.
 *
 * @param size how many values it handles
 */
record SizedStatement(CodeBlock code, int size) {
  /** How many values one generated method may handle; each costs under 15 of its 65,535 bytes. */
  private static final int METHOD_CAPACITY = 3000;

  /** Starts a method of the interface, or the private one that continues it. */
  static MethodSpec.Builder method(String name, int part) {
    return part == 0
        ? MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(Modifier.PUBLIC)
        : MethodSpec.methodBuilder(name + part).addModifiers(Modifier.PRIVATE);
  }

  /** Spreads statements over as few method bodies as the class file format allows, at least one. */
  static List<CodeBlock> split(List<SizedStatement> statements) {
    List<CodeBlock> parts = new ArrayList<>();
    CodeBlock.Builder part = CodeBlock.builder();
    int size = 0;
    for (SizedStatement statement : statements) {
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
