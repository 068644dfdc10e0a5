package dev.stagecraft.expect;

import dev.stagecraft.internal.expect.Subject;
import dev.stagecraft.internal.expect.Values;

/** An assertion about bytes, such as an image or a download. */
public final class BytesExpectation extends ValueExpectation<byte[], BytesExpectation> {
  BytesExpectation(Subject<byte[]> subject) {
    super(subject, BytesExpectation::new);
  }

  /** Expects this many bytes. */
  public void toHaveLength(int length) {
    subject.check("toHaveLength", actual -> Values.hasLength(actual, length));
  }
}
