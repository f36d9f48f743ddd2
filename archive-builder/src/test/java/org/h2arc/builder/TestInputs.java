package org.h2arc.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.AbstractStringAssert;
import org.h2arc.builder.recipe.InputSource;
import org.h2arc.builder.recipe.Recipe;
import org.h2arc.builder.recipe.RecipeReader;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.grid.Blob;
import org.h2arc.store.model.InputFile;
import org.h2arc.store.model.Notice;
import org.h2arc.store.model.NoticeCode;
import org.h2arc.testing.SharedData;
import org.junit.jupiter.api.function.Executable;

/** Input files and recipes held in memory. */
public final class TestInputs {
  private TestInputs() {}

  public static InputFile file(String name, byte[] bytes) {
    return new InputFile(name, name, name, Blob.of(bytes));
  }

  public static InputFile file(String name, String text) {
    return file(name, utf8(text));
  }

  public static InputFile shared(String relative) {
    Path path = SharedData.path(relative);
    return InputSource.folder(path.resolveSibling(""))
        .files("shared", List.of(path.getFileName().toString()))
        .get(0);
  }

  /** A recipe named star.toml, among files with these names. */
  public static Recipe recipe(String toml, Map<String, byte[]> files) {
    return RecipeReader.read(file("star.toml", toml), source(files));
  }

  public static InputSource source(Map<String, byte[]> files) {
    return pattern ->
        files.entrySet().stream()
            .filter(file -> file.getKey().equals(pattern))
            .map(file -> new InputSource.Match(file.getKey(), Blob.of(file.getValue())))
            .toList();
  }

  public static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  public static byte[] gzip(byte[] bytes) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  public static List<String> codes(List<Notice> notices) {
    return notices.stream().map(notice -> String.valueOf(notice.code())).toList();
  }

  /** The notices of one cause. */
  public static List<Notice> withCode(NoticeCode code, List<Notice> notices) {
    return notices.stream().filter(notice -> code.label().equals(notice.code())).toList();
  }

  /** The quantities that the notices of one cause concern. */
  public static List<String> concerns(NoticeCode code, List<Notice> notices) {
    return withCode(code, notices).stream()
        .flatMap(notice -> notice.concerns().stream())
        .map(Notice.Concern::quantity)
        .distinct()
        .toList();
  }

  /** The message with which an action is refused, once it is known to be one or two lines. */
  public static AbstractStringAssert<?> refusal(Executable action) {
    String message = String.valueOf(assertThrows(H2arcException.class, action).getMessage());
    assertThat(message.lines()).hasSizeBetween(1, 2);
    return assertThat(message);
  }
}
