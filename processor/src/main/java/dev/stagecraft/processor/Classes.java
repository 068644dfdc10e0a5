package dev.stagecraft.processor;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** The classes of one round, each read at most once and only as far as it is needed. */
final class Classes {
  final TypeRules types;
  final Annotations.Reader annotations = new Annotations.Reader();

  private final Elements elements;
  private final Set<String> sourceNames;
  private final Map<TypeElement, UserClass> classes = new HashMap<>();

  /** Takes the qualified names of the top-level classes that are being compiled. */
  Classes(ProcessingEnvironment environment, Set<String> sourceNames) {
    this.elements = environment.getElementUtils();
    this.types = new TypeRules(environment.getTypeUtils(), elements);
    this.sourceNames = sourceNames;
  }

  UserClass of(TypeElement element) {
    return classes.computeIfAbsent(element, key -> new UserClass(key, this));
  }

  @Nullable UserClass named(String qualifiedName) {
    TypeElement element = elements.getTypeElement(qualifiedName);
    return element == null ? null : of(element);
  }

  boolean isInSource(Element element) {
    Element topLevel = element;
    while (topLevel.getEnclosingElement() != null
        && !(topLevel.getEnclosingElement() instanceof PackageElement)) {
      topLevel = topLevel.getEnclosingElement();
    }
    return topLevel instanceof TypeElement type
        && sourceNames.contains(type.getQualifiedName().toString());
  }

  /** Returns the companion that an earlier compile left for a class. */
  @Nullable TypeElement compiledCompanion(UserClass type) {
    String name = types.binaryName(type.element).replace('$', '_') + Names.COMPANION_SUFFIX;
    // Naming the module spares javac a search through all the others.
    ModuleElement module = elements.getModuleOf(type.element);
    return module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
  }

  /** Returns what a compiled class's companion says, or null if it has none that we can read. */
  @Nullable SignatureTable signatures(UserClass type) {
    TypeElement companion = compiledCompanion(type);
    Applied signatures =
        companion == null ? null : annotations.of(companion).find(Names.SIGNATURES);
    if (signatures == null
        || signatures.require("version", Integer.class) != SignatureTable.VERSION) {
      return null;
    }
    return new SignatureTable(
        signatures.array("value").stream()
            .map(line -> Applied.unwrap(line, String.class))
            .toList());
  }
}
