package org.h2arc.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The example's pages: one client on a warm server, then many at once. */
record ReaderBenchmark(Bench bench, Duration duration) {
  private static final int PAGES = 150;
  private static final int CLIENTS = 32;
  private static final double HANG_UP_SHARE = 0.1;
  private static final Pattern LINK = Pattern.compile("<a [^>]*href=\"(/[^\"#]*)");

  void run() throws Exception {
    bench.h2arc("demo", "--no-serve");
    try (Server server = new Server(bench, "sk-70d32.mv.db")) {
      List<String> pages = crawl(server);
      List<Double> seconds = new ArrayList<>();
      for (String page : pages) {
        seconds.addAll(bench.repeat(() -> Bench.seconds(() -> server.get(page))));
      }
      Bench.header("Load", "Requests", "Median", "95th percentile", "Errors");
      report("one client, " + pages.size() + " warm pages", seconds, 0);
      crowd(server, pages);
    }
  }

  /** The pages nearest the front page, which this also warms. */
  private static List<String> crawl(Server server) throws IOException, InterruptedException {
    List<String> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>(List.of("/"));
    Deque<String> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty() && pages.size() < PAGES) {
      String path = queue.remove();
      HttpResponse<String> response = server.get(path);
      if (response.headers().firstValue("Content-Type").orElse("").startsWith("text/html")) {
        pages.add(path);
        LINK.matcher(response.body())
            .results()
            .map(link -> link.group(1).replace("&amp;", "&"))
            .filter(seen::add)
            .forEach(queue::add);
      }
    }
    return pages;
  }

  private void crowd(Server server, List<String> pages) throws Exception {
    AtomicInteger errors = new AtomicInteger();
    List<Callable<List<Double>>> clients =
        IntStream.range(0, CLIENTS)
            .<Callable<List<Double>>>mapToObj(
                seed -> () -> browse(server, pages, new Random(seed), errors))
            .toList();
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    List<Double> seconds = new ArrayList<>();
    try {
      for (Future<List<Double>> client : threads.invokeAll(clients)) {
        seconds.addAll(client.get());
      }
    } finally {
      threads.shutdown();
    }
    report(
        CLIENTS + " clients for " + duration.toSeconds() + " s, hanging up on one reply in ten",
        seconds,
        errors.get());
  }

  private List<Double> browse(
      Server server, List<String> pages, Random random, AtomicInteger errors) throws Exception {
    List<Double> seconds = new ArrayList<>();
    long end = System.nanoTime() + duration.toNanos();
    while (System.nanoTime() < end) {
      String page = pages.get(random.nextInt(pages.size()));
      try {
        if (random.nextDouble() < HANG_UP_SHARE) {
          hangUp(server.uri(), page);
        } else {
          seconds.add(Bench.seconds(() -> server.get(page)));
        }
      } catch (IOException e) {
        errors.incrementAndGet();
      }
    }
    return seconds;
  }

  /** Resets the connection at the first byte of the reply. */
  private static void hangUp(URI server, String page) throws IOException {
    try (Socket socket = new Socket(server.getHost(), server.getPort())) {
      socket.setSoLinger(true, 0);
      String request = "GET " + page + " HTTP/1.1\r\nHost: " + server.getAuthority() + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(US_ASCII));
      if (socket.getInputStream().read() < 0) {
        throw new IOException("no reply");
      }
    }
  }

  private static void report(String load, List<Double> seconds, int errors) {
    Bench.row(
        "%s | %d | %.1f ms | %.1f ms | %d",
        load,
        seconds.size(),
        1000 * Bench.median(seconds),
        1000 * Bench.percentile(seconds, 95),
        errors);
  }
}
