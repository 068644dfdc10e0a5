package dev.stagecraft.expect;

/** The options of one {@code toMatchSnapshot} of an image. */
public final class ImageMatchOptions extends ToleranceOptions<ImageMatchOptions> {
  ImageMatchOptions() {}

  @Override
  ImageMatchOptions self() {
    return this;
  }
}
