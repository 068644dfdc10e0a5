package dev.stagecraft.internal.watch;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;

/** Makes class loaders over folders and jars. */
final class ClassLoaders {
  private ClassLoaders() {}

  static URLClassLoader over(List<Path> path, ClassLoader parent) throws IOException {
    URL[] urls = new URL[path.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = path.get(i).toUri().toURL();
    }
    return new URLClassLoader(urls, parent);
  }
}
