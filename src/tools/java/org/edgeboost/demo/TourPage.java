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
import javax.ws.rs.core.Response;

/** The page that sets Neo4j Browser up for the tour, and then shows it. */
@Path("/")
public final class TourPage {
  /** The page itself. */
  @GET
  @Produces("text/html; charset=UTF-8")
  public Response page() {
    InputStream page = Objects.requireNonNull(TourPage.class.getResourceAsStream("tour.html"));
    // As for Browser's own page, no other site may frame it.
    return Response.ok(page).header("X-Frame-Options", "DENY").build();
  }

  /** The part of the page that writes names on the drawings. */
  @GET
  @Path("names.js")
  @Produces("text/javascript; charset=UTF-8")
  public InputStream names() {
    return Objects.requireNonNull(TourPage.class.getResourceAsStream("names.js"));
  }

  /** The scripts and the style sheet. */
  @GET
  @Path("tour.json")
  @Produces("application/json; charset=UTF-8")
  public String tour() throws IOException {
    // The demo has done step 0, or loaded the user's edges in its place.
    List<String> steps = Tour.steps().stream().skip(1).map(Tour::step).toList();
    return new JsonMapper()
        .writeValueAsString(Map.of("steps", steps, "style", Tour.text("style.grass")));
  }
}
