package dev.stagecraft;

import dev.stagecraft.internal.io.TextFiles;
import java.nio.file.Path;

/** A browser context's cookies and storage, in Playwright's JSON format. */
public final class StorageState {
  private final String json;

  private StorageState(String json) {
    this.json = json;
  }

  /** Returns the state of a browser that has been nowhere. */
  public static StorageState empty() {
    return new StorageState("{\"cookies\":[],\"origins\":[]}");
  }

  /** Reads a file that Playwright saved. */
  public static StorageState fromFile(Path file) {
    return new StorageState(TextFiles.read(file, "storage state"));
  }

  /** Returns the JSON that Playwright's {@code setStorageState} takes. */
  public String toJson() {
    return json;
  }
}
