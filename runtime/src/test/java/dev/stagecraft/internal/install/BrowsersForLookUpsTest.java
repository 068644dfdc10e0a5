package dev.stagecraft.internal.install;

import static org.assertj.core.api.Assertions.assertThat;

import dev.stagecraft.compile.Compiled;
import dev.stagecraft.compile.Javac;
import dev.stagecraft.internal.config.Configuration;
import dev.stagecraft.internal.jupiter.TestClassModel;
import dev.stagecraft.internal.jupiter.TestClasses;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrowsersForLookUpsTest {
  @TempDir Path folder;

  @Test
  void fieldsAndLookUpsInALibraryNeedTheirBrowsers() throws Exception {
    Compiled library =
        new Javac(folder.resolve("library"))
            .compile(
                "package lib; public class Driver { public static Page page() { return CurrentTest.get().fixture(Page.class); } }",
                "package lib; public class HomePage { static final long WAIT = 5_000_000_000L; public void open() { Driver.page(); } }");
    Class<?> first =
        new Javac(folder.resolve("tests"))
            .classpath(library.classpath().get(0))
            .compile(
                "@Fixtures @Use(name = \"browserName\", value = \"firefox\") class LookUpTest { @Test void t() { new lib.HomePage().open(); } }",
                "@Fixtures class FieldTest { @Injected java.util.function.Supplier<Page> page; @Test void t() {} }",
                "@Fixtures @Use(name = \"browserName\", value = \"webkit\") class ApiTest { @Test void t(CurrentTest test) {} }")
            .assertClean()
            .load("shop.LookUpTest");
    List<TestClassModel> suites = new ArrayList<>();
    for (String name : List.of("LookUpTest", "FieldTest", "ApiTest")) {
      suites.add(TestClasses.modelOf(first.getClassLoader().loadClass("shop." + name)));
    }
    List<String> output = new ArrayList<>();
    BrowserInstaller installer =
        new BrowserInstaller(
            Map.of("PLAYWRIGHT_BROWSERS_PATH", folder.resolve("browsers").toString()), output::add);

    installer.plan(Configuration.of(config -> {}, Map.of()).projects(), suites);
    installer.install(true);

    assertThat(output)
        .map(line -> line.split(":")[0])
        .containsExactly("chromium-headless-shell", "firefox");
  }
}
