package org.edgeboost.demo;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.server.Embedded;

/**
 * Neo4j Browser on 127.0.0.1, which opens on the tour and has all that the tour needs. A port of 0
 * is left to the server: one that was found free here could be taken before the server binds it.
 */
record Browser(int httpPort, int boltPort) {
  private static final String HOST = "127.0.0.1";

  /** Checks both ports first, since Neo4j finds a taken one late and reports it at length. */
  static Browser on(int httpPort, int boltPort) {
    Browser browser = new Browser(httpPort, boltPort);
    browser.requireFreePorts();
    return browser;
  }

  private void requireFreePorts() {
    requireFree(httpPort, "httpPort");
    requireFree(boltPort, "boltPort");
  }

  private static void requireFree(int port, String option) {
    try {
      new ServerSocket(port, 1, InetAddress.getLoopbackAddress()).close();
    } catch (IOException e) {
      throw new Refusal(
          "Port %d of %s is taken, or closed to you. Stop the program that holds it, perhaps another demo, or choose another with -D%s=NUMBER (0 takes any free one)."
              .formatted(port, HOST, option));
    }
  }

  /** Starts the server, and names a port that was taken since the check. */
  Embedded start(Embedded.Builder setup) {
    Tour.addTo(setup)
        .procedures(List.of(TourSettings.class))
        .extension("/tour", TourPage.class)
        .setting("server.http.listen_address", HOST + ":" + httpPort)
        .setting("server.http.advertised_address", HOST + ":" + httpPort)
        .setting("server.bolt.listen_address", HOST + ":" + boltPort)
        .setting("server.bolt.advertised_address", HOST + ":" + boltPort)
        // The default lets any web page in. Browser's own pages need no such leave.
        .setting(
            "dbms.security.http_access_control_allow_origin", "http://" + HOST + ":" + httpPort);
    try {
      return setup.start();
    } catch (RuntimeException e) {
      if (ExceptionUtils.indexOfType(e, BindException.class) >= 0) {
        requireFreePorts();
      }
      throw e;
    }
  }

  static URI address(Embedded server) {
    return server.httpUri().resolve("tour/");
  }
}
