package dev.stagecraft.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stagecraft.Fixtures;
import dev.stagecraft.internal.io.AtomicFiles;
import dev.stagecraft.internal.system.Git;
import dev.stagecraft.testing.Events;
import dev.stagecraft.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Test lists, shuffling, projects that run only when named, and {@code onlyChanged}. */
class MoreSelectionTest {
  @TempDir Path project;

  @Fixtures
  static class Apples {
    @Test
    void a() {
      Events.add("Apples.a");
    }

    @Test
    void b() {
      Events.add("Apples.b");
    }

    @Test
    void c() {
      Events.add("Apples.c");
    }
  }

  @Fixtures
  static class Pears {
    @Test
    void p() {
      Events.add("Pears.p");
    }
  }

  @BeforeEach
  @AfterEach
  void forgetEvents() {
    Events.takeList();
  }

  @Test
  void whatListPrintsSelectsTheSameTestsOrAllOthers() throws IOException {
    String printed =
        twoProjects()
            .set("list", "true")
            .set("test", "Apples#a")
            .set("projects", "my phone")
            .run()
            .output();
    String text = "# Kept by hand\n\n" + printed + Pears.class.getName() + "\n";
    Files.writeString(
        project.resolve("list.txt"),
        "\uFEFF" + text.replace("\n", "\r\n"),
        StandardCharsets.UTF_16LE);

    assertThat(twoProjects().set("testList", "list.txt").run().outcomes())
        .containsExactly("[desk] p:passed", "[my phone] a:passed", "[my phone] p:passed");
    assertThat(twoProjects().set("testListInvert", "list.txt").run().outcomes())
        .hasSize(5)
        .doesNotContain("[my phone] a:passed");

    Files.writeString(project.resolve("list.txt"), "shop.A#b\n[INFO] BUILD SUCCESS\n");
    assertThatThrownBy(() -> twoProjects().set("testList", "list.txt").run())
        .hasMessageContaining("Line 2 of the test list");
  }

  @Test
  void aSeedShufflesClassesAndTheTestsOfParallelOnesInTheSameWayEachTime() {
    Set<List<String>> inTurn = new HashSet<>();
    Set<List<String>> parallel = new HashSet<>();
    for (int seed = 1; seed <= 6; seed++) {
      inTurn.add(orderOf(samples().set("shuffle", "" + seed)));
      parallel.add(orderOf(samples().set("shuffle", "" + seed).set("fullyParallel", "true")));
    }
    assertThat(inTurn)
        .hasSize(2)
        .allSatisfy(
            order -> assertThat(order).containsSequence("Apples.a", "Apples.b", "Apples.c"));
    assertThat(parallel).hasSizeGreaterThan(2);

    String output = samples().set("shuffle", "true").set("fullyParallel", "true").run().output();
    List<String> first = Events.takeList();
    String seed = output.replaceFirst("(?s).*, shuffle seed (\\d+)\\s.*", "$1");
    assertThat(orderOf(samples().set("shuffle", seed).set("fullyParallel", "true")))
        .isEqualTo(first);
  }

  @Test
  void aProjectThatDoesNotRunByDefaultRunsWhenNamedOrNeeded() {
    Supplier<Samples> samples =
        () ->
            Samples.of(Pears.class)
                .in(project)
                .configure(
                    config ->
                        config
                            .project("setup", each -> each.runByDefault(false))
                            .project("slow", each -> each.runByDefault(false))
                            .project("usual", each -> each.dependencies("setup")));

    assertThat(samples.get().run().outcomes())
        .containsExactly("[setup] p:passed", "[usual] p:passed");
    assertThat(samples.get().set("projects", "slow").run().outcomes())
        .containsExactly("[slow] p:passed");
    assertThatThrownBy(() -> samples.get().set("project.usual.runByDefault", "false").run())
        .hasMessageContaining("No project runs by default");
  }

  @Test
  void onlyChangedRunsWhatTheChangesReachAndEverythingInDoubt() throws IOException {
    String source =
        """
        package dev.stagecraft.runner;
        class MoreSelectionTest {
          @Fixtures static class Apples {
            @Test void a() { one(); }
            @Test void b() { Helper.help(); }
            @Test void c() { read("data.csv"); }
          }
          @Fixtures static class Pears { @Test void p() {} }
        }""";
    write("src/test/java/MoreSelectionTest.java", source);
    write("src/test/java/Helper.java", "class Helper { static void help() {} }");
    Git git = new Git(project);
    git.text("init");
    commit(git);
    write("README.md", "About");
    assertThat(changedSince("true")).isEmpty();

    write(
        "src/test/java/MoreSelectionTest.java",
        source.replace("one()", "two()").replace("\n", "\r\n"));
    assertThat(changedSince("true")).containsExactly("Apples.a");
    commit(git);
    write("src/test/resources/data.csv", "new");
    assertThat(changedSince("true")).containsExactly("Apples.c");
    Files.delete(project.resolve("src/test/java/Helper.java"));
    assertThat(changedSince("HEAD~1")).containsExactly("Apples.a", "Apples.b", "Apples.c");

    for (String doubtful :
        List.of("pom.xml", "web/a b.js", "src/main/java/Shop.java", "src/test/java/Unnamed.java")) {
      commit(git);
      write(doubtful, "class Unnamed {}");
      assertThat(changedSince("true")).as(doubtful).hasSize(4);
    }
    assertThatThrownBy(() -> changedSince("nowhere")).hasMessageContainingAll("nowhere", "shallow");
    assertThatThrownBy(() -> changedSince("--output=x"))
        .hasMessageContaining("a branch, tag or commit");
  }

  private List<String> changedSince(String ref) {
    return orderOf(
        samples()
            .set("sourceRoots", "src/test/java" + File.pathSeparator + "src/main/java")
            .set("onlyChanged", ref));
  }

  private static void commit(Git git) throws IOException {
    git.text("add", "-A");
    git.text(
        "-c",
        "user.name=Test",
        "-c",
        "user.email=test@example.com",
        "-c",
        "commit.gpgsign=false",
        "commit",
        "-m",
        "More");
  }

  private void write(String path, String text) {
    AtomicFiles.write(project.resolve(path), text);
  }

  private static List<String> orderOf(Samples samples) {
    samples.run().assertPassed();
    return Events.takeList();
  }

  private Samples samples() {
    return Samples.of(Apples.class, Pears.class).in(project);
  }

  private Samples twoProjects() {
    return samples()
        .configure(config -> config.project("desk", each -> {}).project("my phone", each -> {}));
  }
}
