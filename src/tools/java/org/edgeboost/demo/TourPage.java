package org.edgeboost.demo;

import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;

/** The page that sets Neo4j Browser up for the tour, and then opens it. */
@Path("/")
public final class TourPage {
  /** The page itself. */
  @GET
  @Produces("text/html; charset=UTF-8")
  public InputStream page() {
    return Objects.requireNonNull(TourPage.class.getResourceAsStream("tour.html"));
  }

  /** The scripts and the style sheet. */
  @GET
  @Path("tour.json")
  @Produces("application/json; charset=UTF-8")
  public String tour() throws IOException {
    // The demo has done step 0, or loaded the user's edges in its place.
    List<String> steps = Tour.steps().stream().skip(1).map(Tour::text).toList();
    return new JsonMapper()
        .writeValueAsString(Map.of("steps", steps, "style", Tour.text("style.grass")));
  }
}
