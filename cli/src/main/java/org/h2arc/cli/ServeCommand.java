package org.h2arc.cli;

import java.io.PrintWriter;
import java.net.BindException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.h2arc.store.ArchiveRef;
import org.h2arc.store.error.H2arcException;
import org.h2arc.web.Reader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "serve",
    description = "Browse archives in a web browser.",
    footer = "  h2arc serve star.mv.db --port 8080")
final class ServeCommand extends Subcommand {
  /** Where to listen, for every command that serves. */
  static final class Address {
    private static final int USUAL_PORT = 8080;

    @Option(
        names = "--port",
        paramLabel = "N",
        description =
            "The port; 0 takes any free one. Default: 8080, or a free one if that is in use.")
    @Nullable Integer port;

    @Option(
        names = "--host",
        paramLabel = "NAME",
        description =
            "The name or address to listen on. Default: 127.0.0.1, this machine only. Anyone who can"
                + " reach another address can read the archives.")
    String host = "127.0.0.1";

    @Option(
        names = "--base-path",
        paramLabel = "/PREFIX",
        description = "The path at which a proxy, such as JupyterHub, shows the reader.")
    String basePath = "";

    @Option(
        names = "--allow-host",
        paramLabel = "NAME",
        description = "Another host name to answer to, such as a proxy's; may be repeated.")
    List<String> otherHosts = new ArrayList<>();

    /** Prints the address, then serves until the process is stopped or the thread interrupted. */
    void serve(List<ArchiveRef> archives, PrintWriter out) {
      try (Reader reader = start(archives)) {
        out.println("Serving at " + reader.uri() + " (Ctrl+C stops it)");
        out.flush();
        new CountDownLatch(1).await();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    private Reader start(List<ArchiveRef> archives) {
      try {
        return Reader.start(archives, host, port == null ? USUAL_PORT : port, basePath, otherHosts);
      } catch (H2arcException e) {
        if (port == null && e.getCause() instanceof BindException) {
          return Reader.start(archives, host, 0, basePath, otherHosts);
        }
        throw e;
      }
    }
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "ARCHIVE",
      description =
          "The archives. Each opens at its newest version, or at the one that ARCHIVE@N names.")
  List<String> archives = List.of();

  @Mixin Address address = new Address();

  @Override
  public Integer call() {
    address.serve(archives.stream().map(ArchiveRef::parse).toList(), out());
    return ExitStatus.OK;
  }
}
