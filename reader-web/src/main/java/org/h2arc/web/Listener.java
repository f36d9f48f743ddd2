package org.h2arc.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.channels.ServerSocketChannel;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.h2arc.store.error.H2arcException;

/** The listening socket. It is bound before anything loads, so that a bad address fails at once. */
record Listener(String host, InetAddress address, ServerSocketChannel channel) {
  private static final int MAX_PORT = 65535;
  private static final int BACKLOG = 128;

  static Listener bind(String host, InetAddress address, int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new H2arcException(
          "There is no port " + port + ". Give one up to " + MAX_PORT + ", or 0 for any free one.");
    }
    try {
      return new Listener(host, address, listen(address, port));
    } catch (IOException e) {
      throw new H2arcException(
          "Cannot listen on %s port %s: %s.\nChoose another --port (0 takes any free one) or --host."
              .formatted(host, port, e.getMessage()),
          e);
    }
  }

  /** A browser cannot go to the wildcard address, but localhost is among those that it covers. */
  URI uri(BasePath base) {
    String name = address.isAnyLocalAddress() ? "localhost" : HostGuard.bracketed(host);
    return URI.create(
        "http://" + name + ":" + channel.socket().getLocalPort() + base.prefix() + "/");
  }

  Connector connector(Server server, HttpConfiguration configuration) {
    ServerConnector connector =
        new ServerConnector(server, 1, 1, new HttpConnectionFactory(configuration));
    try {
      connector.open(channel);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return connector;
  }

  static InetAddress resolve(String host) {
    try {
      if (host.isBlank()) {
        throw new UnknownHostException("no name");
      }
      return InetAddress.getByName(host);
    } catch (UnknownHostException e) {
      throw new H2arcException(
          "Cannot find the host \"" + host + "\". Give a name or address of this machine.", e);
    }
  }

  private static ServerSocketChannel listen(InetAddress address, int port) throws IOException {
    ServerSocketChannel channel =
        address instanceof Inet4Address
            ? ServerSocketChannel.open(StandardProtocolFamily.INET)
            : ServerSocketChannel.open();
    try {
      return channel.bind(new InetSocketAddress(address, port), BACKLOG);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }
}
