package org.h2arc.store.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Words for what the operating system refused. */
@API(status = API.Status.INTERNAL)
public final class FileFailures {
  private static final Pattern AFTER_PATH = Pattern.compile(".* \\((.+)\\)");

  private FileFailures() {}

  /** A clause without the path, which Java's own messages either are or start with. */
  public static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    String message =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    if (message == null) {
      return "the system gave no reason";
    }
    Matcher match = AFTER_PATH.matcher(message);
    return (match.matches() ? match.group(1) : message).toLowerCase(Locale.ROOT);
  }
}
