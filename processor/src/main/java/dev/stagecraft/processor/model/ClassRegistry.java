package dev.stagecraft.processor.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The classes of one round, each read at most once and only as far as it is needed. */
public final class ClassRegistry {
  public final TypeRules types;
  public final AnnotationReader annotations = new AnnotationReader();

  private final Elements elements;
  private final Set<String> sourceNames;
  private final Set<? extends Element> roots;
  private final Map<TypeElement, UserClass> classes = new HashMap<>();

  /**
   * Starts a round.
   *
   * @param sourceNames the qualified names of the top-level classes that are being compiled
   * @param roots those that are new in this round
   */
  public ClassRegistry(
      ProcessingEnvironment environment, Set<String> sourceNames, Set<? extends Element> roots) {
    this.elements = environment.getElementUtils();
    this.types = new TypeRules(environment.getTypeUtils(), elements);
    this.sourceNames = sourceNames;
    this.roots = roots;
  }

  public UserClass of(TypeElement element) {
    return classes.computeIfAbsent(element, key -> new UserClass(key, this));
  }

  public @Nullable UserClass named(String qualifiedName) {
    TypeElement element = elements.getTypeElement(qualifiedName);
    return element == null ? null : of(element);
  }

  boolean isInSource(TypeElement type) {
    return sourceNames.contains(topLevel(type).getQualifiedName().toString());
  }

  /** The constructors and modifiers that Lombok adds can be seen only in the next round. */
  boolean awaitsLombok(UserClass type) {
    for (AppliedAnnotation applied : type.annotations().all()) {
      if (applied.name().startsWith("lombok.")) {
        return roots.contains(topLevel(type.element));
      }
    }
    return false;
  }

  private static TypeElement topLevel(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer ? topLevel(outer) : type;
  }

  /** Returns the companion that an earlier compile left for a class. */
  public @Nullable TypeElement compiledCompanion(UserClass type) {
    return generatedFor(type, KnownNames.COMPANION_SUFFIX);
  }

  /** Whether an earlier compile left option keys for a class. A user's class may have that name. */
  public boolean hasCompiledKeys(UserClass type) {
    TypeElement keys = generatedFor(type, KnownNames.KEYS_SUFFIX);
    if (keys == null
        || isInSource(keys)
        || !ElementFilter.methodsIn(keys.getEnclosedElements()).isEmpty()) {
      return false;
    }
    List<VariableElement> fields = ElementFilter.fieldsIn(keys.getEnclosedElements());
    return !fields.isEmpty()
        && fields.stream()
            .allMatch(field -> types.erasedName(field.asType()).equals(KnownNames.OPTION_KEY));
  }

  private @Nullable TypeElement generatedFor(UserClass type, String suffix) {
    String name = types.binaryName(type.element).replace('$', '_') + suffix;
    // Naming the module spares javac a search through all the others.
    ModuleElement module = elements.getModuleOf(type.element);
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }

  /** Returns what a compiled class's companion says, or null if it has none that we can read. */
  public @Nullable SignatureTable signatures(UserClass type) {
    TypeElement companion = compiledCompanion(type);
    AppliedAnnotation signatures =
        companion == null ? null : annotations.of(companion).find(KnownNames.SIGNATURES);
    if (signatures == null
        || signatures.require("version", Integer.class) != SignatureTable.VERSION) {
      return null;
    }
    return new SignatureTable(
        Stream.of("value", "bound")
            .flatMap(member -> signatures.array(member).stream())
            .map(line -> AppliedAnnotation.unwrap(line, String.class))
            .toList());
  }
}
