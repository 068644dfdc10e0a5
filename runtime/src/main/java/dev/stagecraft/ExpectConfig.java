package dev.stagecraft;

import com.microsoft.playwright.options.ScreenshotAnimations;
import com.microsoft.playwright.options.ScreenshotCaret;
import com.microsoft.playwright.options.ScreenshotScale;
import dev.stagecraft.internal.config.Layer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** The defaults of assertions. An assertion's own options beat them. */
public final class ExpectConfig {
  /** How the children in an ARIA template are held against those on the page. */
  public enum AriaChildren {
    /** They appear in this order, maybe among others. */
    CONTAIN,
    /** They are the whole list. */
    EQUAL,
    /** They are the whole list, and so are their children at every depth. */
    DEEP_EQUAL
  }

  private final Layer layer;

  ExpectConfig(Layer layer) {
    this.layer = layer;
  }

  /** Sets how long retrying assertions wait; 5 seconds by default, zero for no limit. */
  public ExpectConfig timeout(Duration timeout) {
    layer.set("expect.timeout", timeout);
    return this;
  }

  /** Sets the defaults of {@code toHaveScreenshot}. */
  public ExpectConfig toHaveScreenshot(Consumer<ScreenshotDefaults> defaults) {
    defaults.accept(new ScreenshotDefaults());
    return this;
  }

  /** Sets the defaults of {@code toMatchSnapshot} for images. */
  public ExpectConfig toMatchSnapshot(Consumer<SnapshotDefaults> defaults) {
    defaults.accept(new SnapshotDefaults());
    return this;
  }

  /** Sets the defaults of {@code toMatchAriaSnapshot}. */
  public ExpectConfig toMatchAriaSnapshot(Consumer<AriaDefaults> defaults) {
    defaults.accept(new AriaDefaults());
    return this;
  }

  /** Sets the defaults of {@code toPass}. */
  public ExpectConfig toPass(Consumer<ToPassDefaults> defaults) {
    defaults.accept(new ToPassDefaults());
    return this;
  }

  /** The defaults of {@code toHaveScreenshot}. */
  public final class ScreenshotDefaults {
    private ScreenshotDefaults() {}

    /** Sets how far a pixel's colour may be off, from 0 (exact) to 1; 0.2 by default. */
    public ScreenshotDefaults threshold(double threshold) {
      layer.set("expect.toHaveScreenshot.threshold", threshold);
      return this;
    }

    /** Sets how many pixels may differ; none by default. */
    public ScreenshotDefaults maxDiffPixels(int pixels) {
      layer.set("expect.toHaveScreenshot.maxDiffPixels", pixels);
      return this;
    }

    /** Sets what share of the pixels may differ, from 0 to 1. The smaller allowance applies. */
    public ScreenshotDefaults maxDiffPixelRatio(double ratio) {
      layer.set("expect.toHaveScreenshot.maxDiffPixelRatio", ratio);
      return this;
    }

    /** Sets whether CSS animations and transitions run; they are disabled by default. */
    public ScreenshotDefaults animations(ScreenshotAnimations animations) {
      layer.set("expect.toHaveScreenshot.animations", animations);
      return this;
    }

    /** Sets whether the text caret shows; it is hidden by default. */
    public ScreenshotDefaults caret(ScreenshotCaret caret) {
      layer.set("expect.toHaveScreenshot.caret", caret);
      return this;
    }

    /** Sets whether an image has a pixel per CSS pixel, the default, or per device pixel. */
    public ScreenshotDefaults scale(ScreenshotScale scale) {
      layer.set("expect.toHaveScreenshot.scale", scale);
      return this;
    }

    /** Sets style sheets that apply during captures, relative to the Maven project. */
    public ScreenshotDefaults stylePath(Path... styleSheets) {
      layer.set("expect.toHaveScreenshot.stylePath", List.of(styleSheets));
      return this;
    }

    /** Sets where screenshots' baselines go, in place of {@code snapshotPathTemplate}. */
    public ScreenshotDefaults pathTemplate(String template) {
      layer.setText("expect.toHaveScreenshot.pathTemplate", template);
      return this;
    }
  }

  /** The defaults of {@code toMatchSnapshot} for images. */
  public final class SnapshotDefaults {
    private SnapshotDefaults() {}

    /** Sets how far a pixel's colour may be off, from 0 (exact) to 1; 0.2 by default. */
    public SnapshotDefaults threshold(double threshold) {
      layer.set("expect.toMatchSnapshot.threshold", threshold);
      return this;
    }

    /** Sets how many pixels may differ; none by default. */
    public SnapshotDefaults maxDiffPixels(int pixels) {
      layer.set("expect.toMatchSnapshot.maxDiffPixels", pixels);
      return this;
    }

    /** Sets what share of the pixels may differ, from 0 to 1. The smaller allowance applies. */
    public SnapshotDefaults maxDiffPixelRatio(double ratio) {
      layer.set("expect.toMatchSnapshot.maxDiffPixelRatio", ratio);
      return this;
    }
  }

  /** The defaults of {@code toMatchAriaSnapshot}. */
  public final class AriaDefaults {
    private AriaDefaults() {}

    /** Sets how children match in templates without a {@code /children} line of their own. */
    public AriaDefaults children(AriaChildren children) {
      layer.set("expect.toMatchAriaSnapshot.children", children);
      return this;
    }

    /** Sets where ARIA baselines go, in place of {@code snapshotPathTemplate}. */
    public AriaDefaults pathTemplate(String template) {
      layer.setText("expect.toMatchAriaSnapshot.pathTemplate", template);
      return this;
    }
  }

  /** The defaults of {@code toPass}. */
  public final class ToPassDefaults {
    private ToPassDefaults() {}

    /** Sets how long it tries; by default, until the test is about to time out. */
    public ToPassDefaults timeout(Duration timeout) {
      layer.set("expect.toPass.timeout", timeout);
      return this;
    }

    /** Sets the pauses between tries, the last one repeating; 100, 250, 500, 1000 ms by default. */
    public ToPassDefaults intervals(Duration... pauses) {
      layer.set("expect.toPass.intervals", List.of(pauses));
      return this;
    }
  }
}
