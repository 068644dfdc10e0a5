package benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * The least that a processor with a companion for each class can cost: it checks nothing, and
 * writes empty classes.
 */
@SupportedAnnotationTypes("*")
public final class EmptyCompanions extends AbstractProcessor {
  private boolean written;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!written) {
      written = true;
      round.getRootElements().forEach(this::writeCompanion);
    }
    return false;
  }

  private void writeCompanion(Element type) {
    String name = type.getSimpleName() + "_Empty";
    try (Writer source =
        processingEnv.getFiler().createSourceFile("suite." + name, type).openWriter()) {
      source.write("package suite; final class " + name + " {}");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
