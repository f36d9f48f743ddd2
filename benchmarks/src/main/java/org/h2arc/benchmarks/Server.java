package org.h2arc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code h2arc serve} in a process of its own, on a free port. */
final class Server implements AutoCloseable {
  private static final Pattern ADDRESS = Pattern.compile("http://\\S+:\\d+/?");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NORMAL)
          .build();

  private final Process process;
  private final URI uri;

  Server(Bench bench, String archive) throws IOException {
    List<String> args = List.of("serve", archive, "--port", "0");
    process = bench.h2arc(Bench.SMALL_HEAP, args).redirectErrorStream(true).start();
    uri = announcedAddress(process.inputReader(UTF_8));
  }

  private static URI announcedAddress(BufferedReader output) throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher address = ADDRESS.matcher(line);
      if (address.find()) {
        return URI.create(address.group());
      }
    }
    throw new IOException("the server ended without printing its address");
  }

  URI uri() {
    return uri;
  }

  /** Fetches a path, which must be there. */
  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    HttpRequest request = HttpRequest.newBuilder(uri.resolve(path)).build();
    HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
    if (response.statusCode() != 200) {
      throw new IOException(path + " gave status " + response.statusCode());
    }
    return response;
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
