package org.edgeboost.demo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.edgeboost.server.Embedded;

/** Neo4j Browser on 127.0.0.1, which opens on the tour and has all that the tour needs. */
record Browser(int httpPort, int boltPort) {
  private static final String HOST = "127.0.0.1";

  /** Checks both ports first, since Neo4j finds a taken one late and reports it at length. */
  static Browser on(int httpPort, int boltPort) {
    try (ServerSocket http = listen(httpPort, "httpPort");
        ServerSocket bolt = listen(boltPort, "boltPort")) {
      return new Browser(http.getLocalPort(), bolt.getLocalPort());
    } catch (IOException e) {
      throw new Refusal("The ports cannot be checked: " + e.getMessage());
    }
  }

  private static ServerSocket listen(int port, String option) {
    try {
      return new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
    } catch (IOException e) {
      throw new Refusal(
          "Port %d of %s is taken, or closed to you. Stop the program that holds it, perhaps another demo, or choose another with -D%s=NUMBER (0 takes any free one)."
              .formatted(port, HOST, option));
    }
  }

  Embedded.Builder addTo(Embedded.Builder setup) {
    return Tour.addTo(setup)
        .extension("/tour", TourPage.class)
        .setting("server.http.listen_address", HOST + ":" + httpPort)
        .setting("server.http.advertised_address", HOST + ":" + httpPort)
        .setting("server.bolt.listen_address", HOST + ":" + boltPort)
        .setting("server.bolt.advertised_address", HOST + ":" + boltPort)
        .setting("dbms.security.http_access_control_allow_origin", origin());
  }

  String address() {
    return origin() + "/tour/";
  }

  private String origin() {
    return "http://" + HOST + ":" + httpPort;
  }
}
