package org.edgeboost.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class RealServerIT {
  @Test
  void startsOnAnotherPortWhereItsOwnWasTakenMeanwhile() throws IOException {
    AtomicInteger attempts = new AtomicInteger();
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        RealServer server =
            RealServer.builder()
                .ports(
                    () ->
                        attempts.getAndIncrement() == 0
                            ? taken.getLocalPort()
                            : RealServer.freePort())
                .start()) {
      assertThat(attempts).hasValueGreaterThan(1);
      assertThat(server.boltUri().getPort()).isNotEqualTo(taken.getLocalPort());
      assertThat(server.query("RETURN edgeboost.version()")).hasSize(1);
    }
  }
}
