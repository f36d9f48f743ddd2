package org.h2arc.testing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Commands that start another JVM, of the same Java installation as the tests' own. */
public final class ChildJvm {
  /** A short run ends before the optimising compiler would pay for itself. */
  public static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

  private ChildJvm() {}

  /** A short run of a class on the tests' class path. Arguments may be paths or numbers. */
  public static ProcessBuilder ofClass(Class<?> main, List<String> options, Object... args) {
    String classPath = System.getProperty("java.class.path");
    return command(options, List.of(QUICK_COMPILER, "-cp", classPath, main.getName()), args);
  }

  /** A run of a jar, with nothing else on its class path. */
  public static ProcessBuilder ofJar(Path jar, List<String> options, Object... args) {
    return command(options, List.of("-jar", jar.toString()), args);
  }

  private static ProcessBuilder command(
      List<String> options, List<String> program, Object... args) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.add("-XX:+UseSerialGC");
    words.addAll(options);
    words.addAll(program);
    for (Object arg : args) {
      words.add(arg.toString());
    }
    return new ProcessBuilder(words);
  }
}
