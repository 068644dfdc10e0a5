package dev.stagecraft.internal.network;

import com.microsoft.playwright.Frame;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.Request;
import dev.stagecraft.internal.network.MultipartForm.FormPart;
import dev.stagecraft.internal.text.Urls;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Keeps a request from being sent again without its files. Browsers leave the content of a file
 * from disk out of the body that they show to Playwright, so it is read from the page's file
 * inputs.
 */
public final class UploadedFiles {
  /** A page that waits for a synchronous request runs no script. */
  private static final int MILLIS_TO_ANSWER = 5_000;

  private static final String READ_FILE =
      """
      async (inputs, name) => {
        const files = inputs.flatMap(input => [...input.files]).filter(file => file.name === name);
        const contents = new Set(await Promise.all(files.map(file => new Promise(done => {
          const reader = new FileReader();
          reader.onloadend = () => done(reader.result?.replace(/^data:(.*,)?/, ''));
          reader.readAsDataURL(file);
        }))));
        return contents.size === 1 ? [...contents][0] : null;
      }""";

  private static final String HAS_FILE_OF_TYPE =
      "(inputs, type) => inputs.some(input => [...input.files].some(file => file.size && file.type === type))";

  /** The content types that scripts and browsers also put on a request without a body. */
  private static final Pattern USUAL_WITHOUT_BODY =
      Pattern.compile("(?i)|.*(json|urlencoded|charset).*");

  private UploadedFiles() {}

  /**
   * Returns {@code body} with the content of its files.
   *
   * @throws IllegalStateException if a file cannot be found
   */
  public static byte[] complete(Request request, byte[] body) {
    return fill(
        request, body, name -> inFileInputs(request, READ_FILE, name).map(Object::toString));
  }

  /** Throws if {@code body} lacks the content of a file. It makes no call to the browser. */
  public static void requireComplete(Request request, byte[] body) {
    fill(request, body, name -> Optional.empty());
  }

  /** Throws if a request that shows no body seems to have a file or a stream as its body. */
  public static void requireNoHiddenBody(Request request) {
    String type = contentType(request);
    if (Set.of("POST", "PUT", "PATCH").contains(request.method())
        && (!USUAL_WITHOUT_BODY.matcher(type).matches()
            || (request.resourceType().equals("xhr")
                && inFileInputs(request, HAS_FILE_OF_TYPE, type).equals(Optional.of(true))))) {
      throw cannotSend(
          request,
          "its body, which seems to be a file or a stream",
          "If it has no body, say so with changeRequest(call -> call.withBody(\"\"))");
    }
  }

  private static byte[] fill(
      Request request, byte[] body, Function<String, Optional<String>> base64Of) {
    MultipartForm form = MultipartForm.parse(contentType(request), body).orElse(null);
    if (form == null || form.parts().stream().noneMatch(UploadedFiles::lacksContent)) {
      return body;
    }
    List<FormPart> parts = new ArrayList<>();
    for (FormPart part : form.parts()) {
      parts.add(
          lacksContent(part)
              ? base64Of
                  .apply(part.fileName())
                  .map(content -> part.withContent(Base64.getDecoder().decode(content)))
                  .orElseThrow(
                      () ->
                          cannotSend(
                              request,
                              "the content of the file \"" + part.fileName() + "\"",
                              "Or give setInputFiles a FilePayload in place of a path"))
              : part);
    }
    return new MultipartForm(form.boundary(), parts).toBytes();
  }

  /** An empty file looks the same as one whose content was left out. */
  private static boolean lacksContent(FormPart part) {
    return !part.fileName().isEmpty() && part.content().isEmpty();
  }

  private static Optional<Object> inFileInputs(Request request, String function, String argument) {
    // Chromium holds back scripts while a frame navigates.
    if (request.isNavigationRequest()) {
      return Optional.empty();
    }
    try {
      Frame frame = request.frame();
      frame
          .waitForFunction(
              "true", null, new Frame.WaitForFunctionOptions().setTimeout(MILLIS_TO_ANSWER))
          .dispose();
      return Optional.ofNullable(frame.locator("input[type=file]").evaluateAll(function, argument));
    } catch (PlaywrightException e) {
      if (e.getCause() instanceof InterruptedException) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static String contentType(Request request) {
    return request.headers().getOrDefault("content-type", "");
  }

  private static IllegalStateException cannotSend(Request request, String missing, String remedy) {
    return new IllegalStateException(
        "Cannot send %s %s to the server, because the browser does not show Playwright %s. Let the request pass with its body unchanged, or answer it with a reply of your own. %s."
            .formatted(request.method(), Urls.withoutQuery(request.url()), missing, remedy));
  }
}
