package org.h2arc.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.h2arc.store.ArchiveRef;
import org.h2arc.web.Client.Response;

/**
 * Times a reader that it starts on loopback: each page's first visit, then its second, then a crowd
 * asking for anything that the pages link to. Clients and server share the process and its heap.
 *
 * <p>Arguments: ARCHIVE [SECONDS [CLIENTS]]. The exit status is 1 if any request failed.
 */
public final class LoadBenchmark {
  private static final int HANG_UP_ONE_IN = 8;
  private static final int MOST_PAGES = 1000;
  private static final int MOST_SECONDS = 600;

  private final Client client;
  private final Queue<String> errors = new ConcurrentLinkedQueue<>();
  private final AtomicInteger hangUps = new AtomicInteger();

  private LoadBenchmark(Client client) {
    this.client = client;
  }

  public static void main(String[] args) throws InterruptedException {
    int seconds = args.length > 1 ? Math.min(MOST_SECONDS, Integer.parseInt(args[1])) : 30;
    int clients = args.length > 2 ? Integer.parseInt(args[2]) : 32;
    LoadBenchmark benchmark;
    try (Reader reader = Reader.start(List.of(ArchiveRef.parse(args[0])), "127.0.0.1", 0)) {
      benchmark = new LoadBenchmark(new Client(reader.uri()));
      benchmark.run(seconds, clients);
    }
    benchmark.errors.stream().limit(10).forEach(System.err::println);
    if (!benchmark.errors.isEmpty()) {
      System.exit(1);
    }
  }

  private void run(int seconds, int clients) throws InterruptedException {
    List<String> pages = new ArrayList<>();
    List<Double> firstMs = new ArrayList<>();
    AtomicInteger admitted = new AtomicInteger();
    List<String> links =
        List.copyOf(
            Crawler.crawl(
                address -> {
                  pages.add(address);
                  return timed(address, firstMs::add);
                },
                link -> isPage(link) && admitted.incrementAndGet() < MOST_PAGES));
    report("pages, first visit", firstMs);

    List<Double> warmMs = new ArrayList<>();
    pages.forEach(page -> timed(page, warmMs::add));
    report("pages, warm", warmMs);

    report(clients + " clients, " + seconds + " s", crowd(links, seconds, clients));
    System.out.printf(
        Locale.ROOT,
        "%d addresses, %d hang-ups, %d errors, heap limit %d MB%n",
        links.size(),
        hangUps.get(),
        errors.size(),
        Runtime.getRuntime().maxMemory() >> 20);
  }

  private List<Double> crowd(List<String> links, int seconds, int clients)
      throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    Queue<Double> timesMs = new ConcurrentLinkedQueue<>();
    List<Callable<Object>> visitors = new ArrayList<>();
    for (int seed = 0; seed < clients; seed++) {
      Random random = new Random(seed);
      visitors.add(Executors.callable(() -> browse(links, random, deadline, timesMs)));
    }
    ExecutorService threads = Executors.newFixedThreadPool(clients);
    threads.invokeAll(visitors);
    threads.shutdown();
    return List.copyOf(timesMs);
  }

  private void browse(List<String> links, Random random, long deadline, Queue<Double> timesMs) {
    while (System.nanoTime() < deadline) {
      String link = links.get(random.nextInt(links.size()));
      try {
        if (random.nextInt(HANG_UP_ONE_IN) == 0) {
          client.hangUpOn(link);
          hangUps.incrementAndGet();
        } else {
          timed(link, timesMs::add);
        }
      } catch (RuntimeException | OutOfMemoryError e) {
        errors.add(link + ": " + e);
      }
    }
  }

  private Response timed(String address, DoubleConsumer timeMs) {
    long start = System.nanoTime();
    Response response = client.get(address);
    timeMs.accept((System.nanoTime() - start) / 1e6);
    boolean whole = response.header("Content-Length").equals("" + response.body().length);
    if (response.status() >= 400 || (response.status() == 200 && !whole)) {
      errors.add(
          address + ": status " + response.status() + ", " + response.body().length + " bytes");
    }
    return response;
  }

  /** Names have their dots escaped, so only a file's path has one. */
  private static boolean isPage(String link) {
    return !link.replaceFirst("\\?.*", "").matches(".*(\\..*|/download|/inputs/.*)");
  }

  private static void report(String what, List<Double> timesMs) {
    double[] sorted = timesMs.stream().mapToDouble(ms -> ms).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-22s %6d requests   median %7.1f ms   95th percentile %7.1f ms%n",
        what,
        sorted.length,
        sorted[sorted.length / 2],
        sorted[(int) (0.95 * sorted.length)]);
  }
}
