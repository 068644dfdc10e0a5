package dev.stagecraft.internal.ui;

import dev.stagecraft.internal.watch.Watch;
import dev.stagecraft.internal.watch.WatchedSample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;

/** A small project whose tests are served as {@code playwright:ui} serves them. */
final class ServedSample implements AutoCloseable {
  static final String TOKEN = "0123456789abcdef";

  final WatchedSample project;
  final UiSession session = new UiSession();
  private UiServer server;

  ServedSample(Path root) {
    this.project = new WatchedSample(root);
  }

  UiServer serve(String... namesAndValues) throws IOException {
    Watch watch = project.open(session, Watch.Command.IDLE, namesAndValues);
    server = new UiServer(session, watch, OptionalInt.of(0), TOKEN);
    return server;
  }

  @Override
  public void close() throws ExecutionException, InterruptedException {
    project.close();
    if (server != null) {
      server.close();
    }
  }
}
