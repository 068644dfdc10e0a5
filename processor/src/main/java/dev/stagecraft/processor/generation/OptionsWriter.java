package dev.stagecraft.processor.generation;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.stagecraft.processor.model.KnownNames;
import dev.stagecraft.processor.model.TypeRules;
import dev.stagecraft.processor.model.UserClass;
import dev.stagecraft.processor.model.UserMethod;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Writes {@code <Class>Options}, which has a typed key for each option of a class. */
public final class OptionsWriter {
  private static final ClassName OPTION_KEY = ClassName.get("dev.stagecraft", "OptionKey");

  private final TypeRules types;
  private final JavadocReader javadocs;

  public OptionsWriter(TypeRules types, JavadocReader javadocs) {
    this.types = types;
    this.javadocs = javadocs;
  }

  /**
   * Leaves out faulty options but keeps the others, so that their users get no errors of their own.
   */
  public TypeSpec.Builder write(UserClass type) {
    TypeSpec.Builder keys =
        TypeSpec.classBuilder(SourceFileWriter.flatName(type.element) + KnownNames.KEYS_SUFFIX)
            .addAnnotation(SourceFileWriter.NO_WARNINGS)
            .addModifiers(Modifier.FINAL)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    if (type.element.getQualifiedName().contentEquals(KnownNames.BUILTIN_OPTIONS)) {
      keys.addModifiers(Modifier.PUBLIC).addJavadoc("The keys of the built-in options.\n");
    } else {
      keys.addJavadoc("The keys of the options that {@code $L} declares.\n", type);
      if (type.has(Modifier.PUBLIC)) {
        keys.addModifiers(Modifier.PUBLIC);
      }
    }
    Set<String> constants = new HashSet<>();
    for (UserMethod option : type.definitions()) {
      if (option.isOption()
          && types.hiddenClass(option.element.getReturnType(), type.element) == null
          && constants.add(option.keyName())) {
        keys.addField(key(option));
      }
    }
    return keys;
  }

  private FieldSpec key(UserMethod option) {
    TypeMirror type = types.boxed(option.element.getReturnType());
    TypeName valueType = TypeName.get(mentionsTypeVariable(type) ? types.erasure(type) : type);
    return FieldSpec.builder(
            ParameterizedTypeName.get(OPTION_KEY, valueType),
            option.keyName(),
            Modifier.PUBLIC,
            Modifier.STATIC,
            Modifier.FINAL)
        .addJavadoc("$L\n", description(option))
        .initializer("new $T<>($S)", OPTION_KEY, option.name)
        .build();
  }

  private static boolean mentionsTypeVariable(@Nullable TypeMirror type) {
    if (type == null) {
      return false;
    }
    return switch (type.getKind()) {
      case TYPEVAR -> true;
      case ARRAY -> mentionsTypeVariable(((ArrayType) type).getComponentType());
      case DECLARED ->
          ((DeclaredType) type)
              .getTypeArguments().stream().anyMatch(OptionsWriter::mentionsTypeVariable);
      case WILDCARD ->
          mentionsTypeVariable(((WildcardType) type).getExtendsBound())
              || mentionsTypeVariable(((WildcardType) type).getSuperBound());
      default -> false;
    };
  }

  private String description(UserMethod option) {
    String description = javadocs.of(option).replace("*/", "*&#47;").replace("\\u", "&#92;u");
    return description.isEmpty()
        ? "The option {@code " + option.name.replaceAll("[*\\\\]", "") + "}."
        : description;
  }
}
