package dev.stagecraft.processor.option;

import dev.stagecraft.processor.diagnostic.Spelling;
import dev.stagecraft.processor.model.TypeRules;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the runtime will read a text as a value of a type, by the rules that {@code Use}
 * documents. What only users' code or a file can decide is accepted.
 */
public final class OptionTextChecker {
  private static final String PLAYWRIGHT = "com.microsoft.playwright.options.";
  private static final List<String> FACTORIES = List.of("valueOf", "of", "parse", "fromString");
  private static final Pattern SIZE = Pattern.compile("(\\d+) *x *(\\d+)");

  private final TypeRules types;
  private final JsonShapeChecker json;

  public OptionTextChecker(TypeRules types) {
    this.types = types;
    this.json = new JsonShapeChecker(types, this);
  }

  /** Says what is wrong with a value and what to write instead, or returns null. */
  public @Nullable String problem(TypeMirror type, String text) {
    try {
      check(type, text);
      return null;
    } catch (IllegalArgumentException e) {
      return e.getMessage();
    }
  }

  /** Throws {@link IllegalArgumentException} with the reason. */
  void check(TypeMirror type, String text) {
    String name = types.erasedName(types.boxed(type));
    String trimmed = text.strip();
    if (name.equals("java.lang.String")
        || (trimmed.equals("null") && !type.getKind().isPrimitive())
        || SimpleValueChecker.check(name, trimmed)) {
      return;
    }
    TypeElement element = TypeRules.elementOf(type);
    if (element != null && element.getKind() == ElementKind.ENUM) {
      checkEnum(element, trimmed);
    } else if ((name.equals("java.util.List") || name.equals("java.util.Set"))
        && !trimmed.startsWith("[")) {
      checkItems((DeclaredType) type, trimmed);
    } else if (trimmed.startsWith("{") || !checkShorthand(name, trimmed)) {
      ExecutableElement factory = element == null ? null : factoryOf(element);
      if (factory == null) {
        json.check(type, trimmed);
      } else {
        checkWithJdkFactory(factory, name, text);
      }
    }
  }

  private static void checkEnum(TypeElement type, String text) {
    List<String> constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(constant -> spelling(constant.getSimpleName().toString()))
            .toList();
    if (!constants.contains(spelling(text))) {
      throw new IllegalArgumentException(Spelling.noSuch(text, constants));
    }
  }

  private static String spelling(String constant) {
    return constant.toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private void checkItems(DeclaredType collection, String text) {
    for (TypeMirror itemType : collection.getTypeArguments()) {
      Arrays.stream(text.split(",", -1))
          .filter(item -> !item.isBlank())
          .forEach(item -> check(types.upperBound(itemType), item.strip()));
    }
  }

  /** Returns whether the type has a short form. */
  private static boolean checkShorthand(String type, String text) {
    switch (type) {
      case PLAYWRIGHT + "ViewportSize", PLAYWRIGHT + "ScreenSize" -> {
        Matcher size = SIZE.matcher(text);
        require(size.matches(), "write a size such as 1280x720");
        SimpleValueChecker.check("java.lang.Integer", size.group(1));
        SimpleValueChecker.check("java.lang.Integer", size.group(2));
      }
      case PLAYWRIGHT + "Geolocation" -> {
        require(text.contains(","), "write latitude,longitude, such as 52.5,13.4");
        for (String degrees : text.split(",", 2)) {
          SimpleValueChecker.check("java.lang.Double", degrees.strip());
        }
      }
      case PLAYWRIGHT + "HttpCredentials" -> require(text.contains(":"), "write user:password");
      default -> {
        return type.equals(PLAYWRIGHT + "Proxy") || type.equals("dev.stagecraft.StorageState");
      }
    }
    return true;
  }

  private static void require(boolean condition, String remedy) {
    if (!condition) {
      throw new IllegalArgumentException(remedy);
    }
  }

  private @Nullable ExecutableElement factoryOf(TypeElement type) {
    List<ExecutableElement> methods = ElementFilter.methodsIn(types.allMembers(type));
    return FACTORIES.stream()
        .flatMap(
            name -> methods.stream().filter(method -> method.getSimpleName().contentEquals(name)))
        .filter(
            method -> method.getModifiers().containsAll(Set.of(Modifier.PUBLIC, Modifier.STATIC)))
        .filter(
            method -> types.signature(method).matches("\\w+\\(java.lang.(String|CharSequence)\\)"))
        .filter(
            method ->
                types.fits(types.erasure(method.getReturnType()), types.erasure(type.asType())))
        .findFirst()
        .orElse(null);
  }

  /** The JDK's dates and ids can be tried here, as they depend on nothing but the text. */
  private void checkWithJdkFactory(ExecutableElement factory, String type, String text) {
    if (!type.startsWith("java.time.") && !type.equals("java.util.UUID")) {
      return;
    }
    try {
      Class<?> parameter = Class.forName(types.erasedName(factory.getParameters().get(0).asType()));
      Class.forName(type)
          .getMethod(factory.getSimpleName().toString(), parameter)
          .invoke(null, text);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          "write what %s.%s can read"
              .formatted(type.substring(type.lastIndexOf('.') + 1), factory.getSimpleName()),
          e);
    }
  }
}
