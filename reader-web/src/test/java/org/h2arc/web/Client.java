package org.h2arc.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Speaks HTTP to one reader over a plain socket, which unlike Java's clients may set the Host
 * header and hang up at will.
 */
record Client(URI server) {
  private static final int TIMEOUT_MS = 120_000;

  record Response(int status, Map<String, String> headers, byte[] body) {
    String header(String name) {
      return headers.getOrDefault(name, "");
    }

    String text() {
      return new String(body, UTF_8);
    }

    Document html() {
      return Jsoup.parse(text());
    }

    JsonObject json() {
      return new GsonBuilder()
          .setStrictness(Strictness.STRICT)
          .create()
          .fromJson(text(), JsonObject.class);
    }
  }

  Response get(String target, String... headers) {
    return send("GET", target, server.getAuthority(), headers);
  }

  Response send(String method, String target, String host, String... headers) {
    try (Socket socket = request(method, target, host, headers)) {
      return parse(socket.getInputStream().readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the first bytes of the reply, then resets the connection. */
  void hangUpOn(String target) {
    try (Socket socket = request("GET", target, server.getAuthority())) {
      socket.getInputStream().readNBytes(100);
      socket.setSoLinger(true, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads the first byte of the reply, and leaves the rest to the caller. */
  Socket stallOn(String target) throws IOException {
    Socket socket = request("GET", target, server.getAuthority());
    socket.getInputStream().readNBytes(1);
    return socket;
  }

  private Socket request(String method, String target, String host, String... headers)
      throws IOException {
    StringBuilder head = new StringBuilder(method + " " + target + " HTTP/1.1\r\n");
    head.append("Host: ").append(host).append("\r\nConnection: close\r\n");
    for (String header : headers) {
      head.append(header).append("\r\n");
    }
    Socket socket = new Socket(server.getHost(), server.getPort());
    socket.setSoTimeout(TIMEOUT_MS);
    socket.getOutputStream().write((head + "\r\n").getBytes(UTF_8));
    return socket;
  }

  private static Response parse(byte[] reply) {
    String start = new String(reply, 0, Math.min(reply.length, 8192), ISO_8859_1);
    int end = start.indexOf("\r\n\r\n");
    List<String> lines = start.substring(0, end).lines().toList();
    Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    lines.stream()
        .skip(1)
        .map(line -> line.split(": ", 2))
        .forEach(pair -> headers.put(pair[0], pair[1]));
    int status = Integer.parseInt(lines.get(0).split(" ")[1]);
    return new Response(status, headers, Arrays.copyOfRange(reply, end + 4, reply.length));
  }
}
