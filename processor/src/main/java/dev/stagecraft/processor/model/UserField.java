package dev.stagecraft.processor.model;

import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** A field that has {@code @Injected}. */
public record UserField(UserClass owner, VariableElement element, ElementAnnotations annotations) {
  public String name() {
    return element.getSimpleName().toString();
  }

  public boolean has(Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  /** Whether it is a {@code Supplier}, which builds its fixture on first use. */
  public boolean isLazy() {
    var type = TypeRules.elementOf(element.asType());
    return type != null && type.getQualifiedName().contentEquals(KnownNames.SUPPLIER);
  }

  /** Returns the type that the fixture must fit, with the type arguments that a subclass gives. */
  public TypeMirror wantedType(UserClass subclass, TypeRules types) {
    TypeMirror type = types.fieldType(subclass.element, element);
    if (!isLazy()) {
      return type;
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    return arguments.isEmpty() ? types.objectType() : types.upperBound(arguments.get(0));
  }

  /** Returns the parameter that would get the same fixture. */
  public UserParameter asParameter() {
    return new UserParameter(element, name(), annotations, null);
  }

  /** Returns where it is declared, such as {@code BaseTest.page}. */
  @Override
  public String toString() {
    return owner + "." + name();
  }
}
