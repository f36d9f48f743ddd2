package org.h2arc.web;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.h2arc.store.error.H2arcException;
import org.h2arc.store.text.Terminal;
import org.jspecify.annotations.Nullable;

/**
 * Admits only requests addressed to this server. Otherwise any web page could read the archives, by
 * pointing a name of its own at this address. Any port passes, for the sake of SSH tunnels.
 */
final class HostGuard {
  private static final Pattern HOST_AND_PORT =
      Pattern.compile("(\\[[0-9a-f:.]+]|[^:\\[\\]]+)(:\\d+)?");

  private final Set<String> names = new HashSet<>(List.of("localhost", "127.0.0.1", "[::1]"));

  /**
   * The host is as the user named it, and resolves to the address. The others are those under which
   * a proxy shows the reader.
   */
  HostGuard(String host, InetAddress address, List<String> otherHosts) {
    names.add(bracketed(host).toLowerCase(Locale.ROOT));
    otherHosts.stream().map(HostGuard::withoutPort).forEach(names::add);
    if (address.isAnyLocalAddress()) {
      names.add(machineName().toLowerCase(Locale.ROOT));
    }
  }

  /** The local address is the one that the connection arrived at. */
  boolean admits(@Nullable String hostHeader, String localAddress) {
    Matcher header =
        HOST_AND_PORT.matcher(hostHeader == null ? "" : hostHeader.toLowerCase(Locale.ROOT));
    return header.matches()
        && (names.contains(header.group(1)) || isSameAddress(header.group(1), localAddress));
  }

  /** A host as it stands in a URL. */
  static String bracketed(String host) {
    return host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
  }

  private static String withoutPort(String host) {
    String name = host.toLowerCase(Locale.ROOT);
    boolean bareIpv6 = name.indexOf(':') != name.lastIndexOf(':');
    Matcher parts = HOST_AND_PORT.matcher(bareIpv6 ? bracketed(name) : name);
    if (!parts.matches() || !parts.group(1).matches("\\[.*]|[\\w.-]+")) {
      throw new H2arcException(
          "--allow-host: \"%s\" is not a host's name. Give the name alone, such as hub.example.org."
              .formatted(Terminal.safe(host)));
    }
    return parts.group(1);
  }

  private static boolean isSameAddress(String host, String localAddress) {
    if (!host.startsWith("[")) {
      return host.equals(localAddress);
    }
    try {
      // IPv6 addresses have many spellings. These are literals, so nothing is looked up.
      return InetAddress.getByName(host).equals(InetAddress.getByName(localAddress));
    } catch (UnknownHostException e) {
      return false;
    }
  }

  private static String machineName() {
    try {
      return InetAddress.getLocalHost().getHostName();
    } catch (UnknownHostException e) {
      return "localhost";
    }
  }
}
