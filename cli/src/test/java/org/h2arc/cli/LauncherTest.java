package org.h2arc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.h2arc.testing.Finished;
import org.h2arc.testing.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell launcher in a checkout of its own, with stand-ins for Java and Maven. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  private Path jar;

  @BeforeEach
  void makeACheckoutBehindTwoLinks() throws IOException {
    Path checkout = folder.resolve("a checkout");
    Files.createDirectories(checkout.resolve("examples"));
    Files.createDirectories(checkout.resolve("cli/src/main"));
    Files.createFile(checkout.resolve("cli/pom.xml"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(
        Repository.path("h2arc"), checkout.resolve("h2arc"), StandardCopyOption.COPY_ATTRIBUTES);
    standIn("flock", "exit 65");
    standIn("readlink", "case $1 in -*) exit 1 ;; esac; PATH=${PATH#*:} exec readlink \"$1\"");
    standIn("mvn", "mkdir -p cli/target && touch cli/target/h2arc.jar");
    standIn("java", "echo \"java $*\"");
    Files.createSymbolicLink(folder.resolve("bin/first"), Path.of("../a checkout/h2arc"));
    Files.createSymbolicLink(folder.resolve("second"), Path.of("bin/first"));
    jar = checkout.toRealPath().resolve("cli/target/h2arc.jar");
  }

  @Test
  void onlyABuildThatWillSampleOrRepeatGetsTheOptimisingCompiler() throws Exception {
    String quick = "TieredStopAtLevel=1";
    Recipes.write(folder.resolve("by widths.toml"), "# method = 'profile'\n");
    Recipes.write(folder.resolve("auto.toml"), "method = 'profile'\n");
    Recipes.write(folder.resolve("single.toml"), "method = 'profile'\nstructure = 'single'\n");
    Recipes.write(folder.resolve("tested.toml"), "robustness = true\n");

    assertThat(launched("build", "by widths.toml", "single.toml")).contains(quick);
    for (String slow : List.of("auto.toml", "tested.toml", "missing.toml", "star.mv.db@1")) {
      assertThat(launched("build", slow, "-o", "x"))
          .doesNotContain(quick)
          .contains(" build " + slow + " -o x");
    }
  }

  @Test
  void buildsThroughLinksWhereFlockFailsAndReadlinkHasNoOptions() throws Exception {
    assertThat(launched("log")).contains("h2arc: building", "-jar " + jar + " log");
    assertThat(launched("log")).doesNotContain("h2arc: building");
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(launched("log")).contains("h2arc: building");
  }

  private void standIn(String program, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(program);
    assertThat(Recipes.write(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  private String launched(String... args) throws Exception {
    ProcessBuilder command = new ProcessBuilder("sh", "./second");
    command.command().addAll(List.of(args));
    command.environment().remove("JAVA_HOME");
    command.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    Finished finished = Finished.run(command, folder).succeeds();
    return finished.err() + finished.out();
  }
}
